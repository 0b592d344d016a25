package org.crewbook.exchange.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.exchange.application.HoursRequestService;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/hours-requests", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Offers")
class HoursRequestApiController {

    record PaymentToAsk(
            @Nullable PersonId payerId,
            @Nullable MoneyJson amount,
            @Nullable String text) {}

    private final HoursRequestService requests;
    private final UnitService units;

    HoursRequestApiController(HoursRequestService requests, UnitService units) {
        this.requests = requests;
        this.units = units;
    }

    @GetMapping
    @Operation(summary = "List what you have asked for and been asked for, what waits first")
    Page<HoursRequestService.RequestView> listHoursRequests(Actor actor, Paging paging) {
        return requests.list(actor, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a request to be paid")
    HoursRequestService.RequestView readHoursRequest(Actor actor, @PathVariable UUID id) {
        return requests.get(actor, id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Ask another member for the hours that you worked for them")
    @Idempotent
    HoursRequestService.RequestView askForPayment(Actor actor, @RequestBody PaymentToAsk body) {
        return requests.ask(
                actor,
                Fields.required("payerId", body.payerId()),
                MoneyJson.read("amount", body.amount(), units),
                body.text());
    }

    @PostMapping("/{id}/confirm")
    @Operation(summary = "Confirm what you were asked for, which transfers it")
    @Idempotent
    HoursRequestService.RequestView confirmHoursRequest(Actor actor, @PathVariable UUID id) {
        return requests.confirm(actor, id, Optional.empty());
    }

    @PostMapping("/{id}/decline")
    @Operation(summary = "Decline what you were asked for, or withdraw your own request")
    @Idempotent
    HoursRequestService.RequestView declineHoursRequest(Actor actor, @PathVariable UUID id) {
        return requests.callOff(actor, id);
    }
}
