package org.crewbook.ledger.web.bank;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.crewbook.ledger.BankDetails;
import org.crewbook.ledger.BankDetailsService;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/bank-details", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Dues")
class BankDetailsApiController {

    record BankDetailsWanted(
            @Nullable String holder,
            @Nullable String iban,
            @Nullable String bic,
            @Nullable String text) {}

    private final BankDetailsService details;

    BankDetailsApiController(BankDetailsService details) {
        this.details = details;
    }

    @GetMapping
    @Operation(summary = "Read where to send a bank transfer")
    BankDetails readBankDetails() {
        return details.current();
    }

    @PutMapping
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Set the bank details, for dues and the store")
    BankDetails changeBankDetails(Actor actor, @RequestBody BankDetailsWanted body) {
        return details.change(actor, BankDetails.typed(body.holder(), body.iban(), body.bic(), body.text()));
    }
}
