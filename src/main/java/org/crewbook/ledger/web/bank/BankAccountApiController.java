package org.crewbook.ledger.web.bank;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.crewbook.ledger.application.bank.BankAccountService;
import org.crewbook.ledger.domain.bank.BankAccount;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/bank-accounts", produces = MediaType.APPLICATION_JSON_VALUE)
@RequiresRole(Role.TREASURER)
@Tag(name = "Reconciliation")
class BankAccountApiController {

    record NewBankAccount(
            @Nullable String name,
            @Nullable String iban,
            @Nullable String currency) {}

    record BankAccountChange(
            @Nullable String name, @Nullable String iban) {}

    private final BankAccountService accounts;
    private final UnitService units;

    BankAccountApiController(BankAccountService accounts, UnitService units) {
        this.accounts = accounts;
        this.units = units;
    }

    @GetMapping
    @Operation(summary = "List the organisation's bank accounts")
    Page<BankAccount> listBankAccounts(Actor actor, Paging paging) {
        return Page.of(accounts.list(actor), paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a bank account")
    BankAccount getBankAccount(Actor actor, @PathVariable UUID id) {
        return accounts.get(actor, id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a bank account; importing its first statement does that too")
    @Idempotent
    BankAccount addBankAccount(Actor actor, @RequestBody NewBankAccount body) {
        return accounts.add(actor, body.name(), body.iban(), units.require("currency", body.currency()));
    }

    @PutMapping("/{id}")
    @Operation(summary = "Set a bank account's name and IBAN")
    BankAccount changeBankAccount(Actor actor, @PathVariable UUID id, @RequestBody BankAccountChange body) {
        return accounts.change(actor, id, body.name(), body.iban());
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a bank account that has no lines")
    void removeBankAccount(Actor actor, @PathVariable UUID id) {
        accounts.remove(actor, id);
    }
}
