package org.crewbook.ledger.web.bank;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.BankLineQueries;
import org.crewbook.ledger.application.bank.BankLineView;
import org.crewbook.ledger.application.bank.LineBookingService;
import org.crewbook.ledger.application.bank.ReconciliationService;
import org.crewbook.ledger.application.bank.ReturnService;
import org.crewbook.ledger.application.bank.StatementImport;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.ledger.application.bank.StatementReader;
import org.crewbook.ledger.domain.bank.Candidate;
import org.crewbook.ledger.domain.bank.Repeats;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@RequiresRole(Role.TREASURER)
@Tag(name = "Reconciliation")
class BankApiController {

    @Schema(name = "StatementLine")
    record Line(
            LocalDate date, Money amount, String details, boolean fresh, boolean likelyRepeat, String bankAccount) {}

    record StatementRead(
            long added,
            long skipped,
            List<Line> lines,
            List<String> warnings,
            boolean proven,
            List<String> columnsLeftOut) {}

    record Confirmation(
            @Nullable UUID candidateId,

            @Schema(description = "In place of candidateId, for a line that pays several") @Nullable
            List<@Nullable UUID> candidateIds) {}

    @Schema(name = "ReturnOfPayment")
    record Return(@Nullable UUID depositId) {}

    record ImportUndone(int removed) {}

    record Recording(
            @Nullable UUID accountId,

            @Schema(description = "The books' category, with which the account may be left out; or a place, for a move")
            @Nullable
            UUID categoryId) {}

    private final StatementReader reader;
    private final StatementImport statements;
    private final BankLineQueries lines;
    private final ReconciliationService reconciliation;
    private final UnitService units;
    private final ReturnService returns;
    private final LineBookingService booking;
    private final Wordings wordings;

    BankApiController(
            StatementReader reader,
            StatementImport statements,
            BankLineQueries lines,
            ReconciliationService reconciliation,
            UnitService units,
            ReturnService returns,
            LineBookingService booking,
            Wordings wordings) {
        this.booking = booking;
        this.returns = returns;
        this.reader = reader;
        this.statements = statements;
        this.lines = lines;
        this.reconciliation = reconciliation;
        this.units = units;
        this.wordings = wordings;
    }

    @PostMapping(path = "/bank-statements", consumes = Uploads.BYTES)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary =
                    "Import a statement (CSV, xlsx, ods, camt, OFX, QIF, MT940, or a zip of them), sent as application/octet-stream; a dry run answers 200 and adds nothing")
    ResponseEntity<StatementRead> importStatement(
            Actor actor,
            @RequestParam @Nullable String currency,
            @RequestParam @Parameter(description = "Which bank account, if there are several") @Nullable String bank,
            @RequestParam(defaultValue = "false") boolean dryRun,
            @RequestParam(defaultValue = "false")
                    @Parameter(description = "Leave out the lines that are likely repeats")
                    boolean skipRepeats,
            @ParameterObject StatementLayout layout,
            HttpServletRequest request,
            Idempotency idempotency)
            throws IOException {
        byte[] file = Uploads.bodyOf(request, StatementReader.MEGABYTES);
        StatementReader.Reading reading = reader.read(actor, file, bank, units.require("currency", currency), layout);
        Wording wording = wordings.of(request);
        return dryRun
                ? ResponseEntity.ok(describe(
                        reading,
                        reading.count(Repeats.Verdict.NEW)
                                + (skipRepeats ? 0 : reading.count(Repeats.Verdict.LIKELY_REPEAT)),
                        wording))
                : ResponseEntity.status(HttpStatus.CREATED)
                        .body(idempotency.onceWithBytes(
                                file,
                                () -> describe(
                                        reading, statements.add(actor, reading, repeat -> !skipRepeats), wording)));
    }

    @GetMapping("/bank-lines")
    @Operation(summary = "List imported lines; each open one has its best match")
    Page<BankLineView> listBankLines(
            Actor actor, @RequestParam(defaultValue = "OPEN") BankLineView.Status status, Paging paging) {
        return lines.list(actor, status, paging);
    }

    @PostMapping("/bank-lines/{id}/confirm")
    @Operation(summary = "Pair a line with a deposit, a withdrawal or an expected payment")
    @Idempotent
    BankLineView confirmBankLine(Actor actor, @PathVariable UUID id, @RequestBody Confirmation body) {
        List<UUID> candidates =
                body.candidateIds() == null || body.candidateIds().isEmpty()
                        ? List.of(Fields.required("candidateId", body.candidateId()))
                        : body.candidateIds().stream()
                                .map(candidate -> Fields.required("candidateIds", candidate))
                                .toList();
        return reconciliation.confirm(actor, id, candidates).line();
    }

    @GetMapping("/bank-lines/{id}")
    @Operation(summary = "Read a line, and what it was booked as")
    BankLineView getBankLine(Actor actor, @PathVariable UUID id) {
        return lines.get(actor, id);
    }

    @GetMapping("/bank-lines/{id}/candidates")
    @Operation(summary = "List all that a line could be paired with, the likeliest first")
    Page<Candidate> listCandidates(
            Actor actor, @PathVariable UUID id, @RequestParam @Nullable String q, Paging paging) {
        return Page.of(lines.candidatesFor(actor, lines.get(actor, id), SearchText.of(q)), paging);
    }

    @GetMapping("/bank-lines/{id}/returnable")
    @Operation(summary = "List the payments of dues that a line may be the return of")
    Page<ReturnService.Returnable> listReturnablePayments(Actor actor, @PathVariable UUID id, Paging paging) {
        return Page.of(returns.offeredFor(actor, lines.get(actor, id)), paging);
    }

    @PostMapping("/bank-lines/{id}/return")
    @Operation(summary = "Book a line as the return of a payment, whose charges are then owed again")
    @Idempotent
    BankLineView returnPayment(Actor actor, @PathVariable UUID id, @RequestBody Return body) {
        return returns.oweAgain(actor, id, Fields.required("depositId", body.depositId()));
    }

    @PostMapping("/bank-lines/{id}/record")
    @Operation(summary = "Record what remains of a line as a deposit or withdrawal")
    @Idempotent
    BankLineView recordBankLine(Actor actor, @PathVariable UUID id, @RequestBody Recording body, Locale language) {
        return booking.book(actor, id, body.accountId(), body.categoryId(), wordings.in(language));
    }

    @GetMapping("/bank-balances")
    @Operation(
            summary =
                    "List each bank account's balance in the books, beside the bank's and the lines that are not booked")
    Page<LineBookingService.Standing> listBankBalances(Actor actor, Paging paging) {
        return Page.of(booking.standings(actor), paging);
    }

    @PostMapping("/bank-lines/{id}/ignore")
    @Operation(summary = "Set a line aside")
    @Idempotent
    BankLineView ignoreBankLine(Actor actor, @PathVariable UUID id) {
        return reconciliation.ignore(actor, id);
    }

    @PostMapping("/bank-lines/{id}/reopen")
    @Operation(summary = "Forget how a line was settled; what was posted for it stays")
    @Idempotent
    BankLineView reopenBankLine(Actor actor, @PathVariable UUID id) {
        return reconciliation.reopen(actor, id);
    }

    @PostMapping("/bank-lines/{id}/undo-import")
    @Operation(summary = "Remove the lines that were imported with this one and are paired with nothing")
    @Idempotent
    ImportUndone undoImport(Actor actor, @PathVariable UUID id) {
        return new ImportUndone(statements.undo(actor, id));
    }

    private static StatementRead describe(StatementReader.Reading reading, long added, Wording wording) {
        List<Line> read = reading.rows().stream()
                .map(row -> new Line(
                        row.line().date(),
                        row.line().amount(),
                        row.line().details(),
                        !row.isKnown(),
                        row.isLikelyRepeat(),
                        row.account().label()))
                .toList();
        long repeats = reading.count(Repeats.Verdict.LIKELY_REPEAT);
        Stream<Violation> ofRepeats = Stream.of(
                        Violation.of("BANK.LIKELY_REPEATS").with("count", repeats))
                .filter(warning -> repeats > 0);
        return new StatementRead(
                added,
                read.size() - added,
                read,
                Stream.concat(reading.findings().warnings().stream(), ofRepeats)
                        .map(wording::explain)
                        .toList(),
                reading.findings().isProven(),
                reading.findings().columnsLeftOut());
    }
}
