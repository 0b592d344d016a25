package org.crewbook.ledger.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.CashOrder;
import org.crewbook.ledger.application.report.EntryView;
import org.crewbook.ledger.application.report.StatementQueries;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.AccountStatus;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/accounts", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Money")
class AccountApiController {

    record AccountToOpen(
            @Nullable String name,
            @Nullable String currency,
            @Nullable PersonId ownerId) {}

    record Cash(
            @Nullable MoneyJson amount,
            @Nullable String note,
            @Nullable MoneySource source,

            @Schema(description = "The day on which it happened; today, unless given") @Nullable
            String date,

            @Schema(description = "The books' bank or cash account") @Nullable
            UUID placeId,

            @Schema(description = "For a fund, the books' category") @Nullable
            UUID categoryId) {

        CashOrder as(CashMovement movement, UnitService units) {
            return new CashOrder(
                    movement,
                    MoneyJson.read("amount", amount, units),
                    note,
                    source,
                    Fields.optionalDate("date", date).orElse(null),
                    Filing.chosen(placeId, categoryId));
        }
    }

    record StatusChange(@Nullable AccountStatus status) {}

    private final AccountService accounts;
    private final AccountQueries queries;
    private final StatementQueries statements;
    private final UnitService units;

    AccountApiController(
            AccountService accounts, AccountQueries queries, StatementQueries statements, UnitService units) {
        this.accounts = accounts;
        this.queries = queries;
        this.statements = statements;
        this.units = units;
    }

    @GetMapping
    @Operation(summary = "List accounts by name; a member sees their own")
    Page<AccountView> listAccounts(
            Actor actor,
            @RequestParam @Parameter(description = "Words from its name or its owner's") @Nullable String q,
            Paging paging) {
        return queries.list(actor, SearchText.of(q), paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read an account")
    AccountView readAccount(Actor actor, @PathVariable UUID id) {
        return queries.get(actor, id);
    }

    @GetMapping("/{id}/entries")
    @Operation(summary = "Read an account's statement, newest first, with the running balance")
    Page<EntryView> listEntries(Actor actor, @PathVariable UUID id, Paging paging) {
        return statements.of(actor, id, paging);
    }

    @PostMapping
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Open an account; with no ownerId it is the organisation's")
    @Idempotent
    AccountView openAccount(Actor actor, @RequestBody AccountToOpen body) {
        return accounts.open(
                actor,
                AccountDetails.typed(body.name(), () -> units.require("currency", body.currency()), body.ownerId()));
    }

    @PostMapping("/{id}/deposits")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Record money that came in from outside")
    @Idempotent
    EntryView deposit(Actor actor, @PathVariable UUID id, @RequestBody Cash body) {
        return accounts.record(actor, id, body.as(CashMovement.DEPOSIT, units));
    }

    @PostMapping("/{id}/withdrawals")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Record money that went out")
    @Idempotent
    EntryView withdraw(Actor actor, @PathVariable UUID id, @RequestBody Cash body) {
        return accounts.record(actor, id, body.as(CashMovement.WITHDRAWAL, units));
    }

    @PutMapping("/{id}/status")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Activate, suspend or close an account; closing needs a zero balance")
    AccountView changeAccountStatus(Actor actor, @PathVariable UUID id, @RequestBody StatusChange body) {
        return accounts.changeStatus(actor, id, Fields.required("status", body.status()));
    }

    @PostMapping("/{id}/entries/{entryId}/reverse")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Reverse a deposit or withdrawal")
    @Idempotent
    EntryView reverseEntry(Actor actor, @PathVariable UUID id, @PathVariable UUID entryId) {
        return accounts.reverse(actor, id, entryId);
    }

    @PostMapping("/{id}/collect-fees")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Move the fees of its unit into one of the organisation's accounts")
    @Idempotent
    EntryView collectFees(Actor actor, @PathVariable UUID id) {
        return accounts.collectFees(actor, id);
    }
}
