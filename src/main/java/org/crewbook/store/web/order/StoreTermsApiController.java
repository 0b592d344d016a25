package org.crewbook.store.web.order;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.store.application.StoreTermsService;
import org.crewbook.store.domain.StoreTerms;
import org.crewbook.store.domain.order.OrderStatus;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/store-terms", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Orders")
class StoreTermsApiController {
    record TermsWanted(
            @Nullable String seller,
            @Nullable String bankDetails,
            @Nullable Long bankWaitDays,
            @Nullable OrderStatus attentionStatus,
            @Nullable Long attentionOver,
            @Nullable Long attentionHours,
            @Nullable Boolean attentionEither) {}

    private final StoreTermsService terms;

    StoreTermsApiController(StoreTermsService terms) {
        this.terms = terms;
    }

    @GetMapping
    @Operation(summary = "Read the store's terms, such as where to send a bank transfer")
    StoreTerms readStoreTerms() {
        return terms.current();
    }

    @PutMapping
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Change the store's terms; what is left out stays as it is")
    StoreTerms changeStoreTerms(Actor actor, @RequestBody TermsWanted body) {
        StoreTerms last = terms.current();
        return terms.change(
                actor,
                StoreTerms.typed(
                        requireNonNullElse(body.seller(), last.seller()),
                        requireNonNullElse(body.bankDetails(), last.bankDetails()),
                        () -> requireNonNullElse(body.bankWaitDays(), (long) last.bankWaitDays()),
                        () -> requireNonNullElse(body.attentionStatus(), last.attentionStatus()),
                        () -> requireNonNullElse(body.attentionOver(), (long) last.attentionOver()),
                        () -> requireNonNullElse(body.attentionHours(), (long) last.attentionHours()),
                        requireNonNullElse(body.attentionEither(), last.attentionEither())));
    }
}
