package org.crewbook.books.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.books.application.EntryService;
import org.crewbook.books.application.Payment;
import org.crewbook.books.application.PaymentService;
import org.crewbook.books.application.ReceiptService;
import org.crewbook.books.application.report.JournalEntryView;
import org.crewbook.books.application.report.JournalQueries;
import org.crewbook.books.domain.JournalEntry;
import org.crewbook.books.domain.Particulars;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping(path = Requests.API + "/books", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Books")
class EntryApiController {

    record LineToBook(
            @Nullable UUID accountId,
            @Nullable MoneyJson debit,
            @Nullable MoneyJson credit) {}

    record EntryToBook(
            @Nullable String date,
            @Nullable String text,
            @Nullable String party,
            @Nullable String activity,
            @Nullable List<@Nullable LineToBook> lines) {}

    record PartToBook(@Nullable UUID categoryId, @Nullable MoneyJson amount) {}

    record PaymentToBook(
            @Nullable String date,
            @Nullable MoneyJson amount,
            @Nullable UUID placeId,
            @Nullable UUID categoryId,

            @Schema(description = "Shares with categories of their own; categoryId gets the rest") @Nullable
            List<@Nullable PartToBook> parts,

            @Nullable String text,
            @Nullable String party,
            @Nullable String activity,
            @Nullable UUID fundId,

            @Schema(description = "An entry that this one is to replace") @Nullable
            UUID corrects) {}

    record MoveToBook(
            @Nullable String date,
            @Nullable MoneyJson amount,
            @Nullable UUID fromId,
            @Nullable UUID toId,
            @Nullable String text,
            @Nullable String activity) {}

    record EntryReversal(@Nullable String date) {}

    private final JournalQueries journal;
    private final EntryService entries;
    private final PaymentService payments;
    private final ReceiptUploads receipts;
    private final UnitService units;
    private final Wordings wordings;

    EntryApiController(
            JournalQueries journal,
            EntryService entries,
            PaymentService payments,
            ReceiptUploads receipts,
            UnitService units,
            Wordings wordings) {
        this.journal = journal;
        this.entries = entries;
        this.payments = payments;
        this.receipts = receipts;
        this.units = units;
        this.wordings = wordings;
    }

    @GetMapping("/entries")
    @Operation(summary = "List the journal, the latest date first")
    Page<JournalEntryView> listJournalEntries(
            Actor actor, @ParameterObject JournalQueries.Filter filter, Paging paging) {
        return journal.list(actor, filter, paging);
    }

    @GetMapping("/entries/{id}")
    @Operation(summary = "Read an entry")
    JournalEntryView readJournalEntry(Actor actor, @PathVariable UUID id) {
        return journal.get(actor, id);
    }

    @PostMapping("/entries")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Book a general journal entry, which moves none of the ledger's money")
    @Idempotent
    JournalEntryView bookEntry(Actor actor, @RequestBody EntryToBook body) {
        return journal.get(actor, entries.enter(actor, particularsOf(actor, body), linesOf(body)));
    }

    @PostMapping("/entries/{id}/correct")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Reverse an entry and book it anew, in one step")
    @Idempotent
    JournalEntryView correctEntry(Actor actor, @PathVariable UUID id, @RequestBody EntryToBook body) {
        return journal.get(actor, entries.correct(actor, id, particularsOf(actor, body), linesOf(body)));
    }

    @PostMapping("/entries/{id}/reverse")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Reverse an entry, and its posting if it has one: on its own day, or today if that is closed")
    @Idempotent
    JournalEntryView reverseJournalEntry(
            Actor actor, @PathVariable UUID id, @RequestBody(required = false) @Nullable EntryReversal body) {
        return journal.get(
                actor, entries.reverse(actor, id, Fields.optionalDate("date", body == null ? null : body.date())));
    }

    @PostMapping("/money-in")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Book money that came in, and deposit it into a fund")
    @Idempotent
    JournalEntryView bookMoneyIn(Actor actor, @RequestBody PaymentToBook body, Locale language) {
        return book(actor, true, body, language);
    }

    @PostMapping("/money-out")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Book money that went out, and withdraw it from a fund even if that overdraws it")
    @Idempotent
    JournalEntryView bookMoneyOut(Actor actor, @RequestBody PaymentToBook body, Locale language) {
        return book(actor, false, body, language);
    }

    @PostMapping("/moves")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Book a move from one bank or cash box to another")
    @Idempotent
    JournalEntryView bookMove(Actor actor, @RequestBody MoveToBook body) {
        return journal.get(
                actor,
                entries.move(
                        actor,
                        Particulars.typed(
                                body.date(), body.text(), null, body.activity(), UUID.randomUUID(), actor.id()),
                        Fields.required("fromId", body.fromId()),
                        Fields.required("toId", body.toId()),
                        MoneyJson.read("amount", body.amount(), units)));
    }

    @GetMapping("/entries/{id}/receipts")
    @Operation(summary = "List an entry's receipts")
    Page<ReceiptService.Receipt> listEntryReceipts(Actor actor, @PathVariable UUID id, Paging paging) {
        return Page.of(receipts.in(journal.get(actor, id).dossier()), paging);
    }

    @PostMapping(path = "/entries/{id}/receipts", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a photo or a PDF of up to 15 MB to an entry, sent as the multipart field named file")
    ReceiptService.Receipt addEntryReceipt(
            Actor actor, @PathVariable UUID id, @RequestPart MultipartFile file, Idempotency idempotency)
            throws IOException {
        return receipts.keep(actor, journal.get(actor, id).dossier(), file, idempotency);
    }

    @GetMapping(path = "/receipts/{id}", produces = MediaType.ALL_VALUE)
    @Operation(summary = "Download a receipt; a member may have those of their own claims")
    void downloadReceipt(Actor actor, @PathVariable UUID id, HttpServletResponse response) throws IOException {
        receipts.send(actor, id, response);
    }

    private JournalEntryView book(Actor actor, boolean incoming, PaymentToBook body, Locale language) {
        List<Payment.Part> parts = Stream.ofNullable(body.parts())
                .flatMap(List::stream)
                .map(part -> Fields.required("parts", part))
                .map(part -> new Payment.Part(
                        Fields.required("parts.categoryId", part.categoryId()),
                        MoneyJson.read("parts.amount", part.amount(), units)))
                .toList();
        Payment payment = new Payment(
                incoming,
                MoneyJson.read("amount", body.amount(), units),
                body.placeId(),
                body.categoryId(),
                parts,
                body.fundId(),
                Particulars.typed(
                        body.date(), body.text(), body.party(), body.activity(), UUID.randomUUID(), actor.id()));
        return journal.get(
                actor,
                body.corrects() == null
                        ? payments.record(actor, payment, wordings.in(language))
                        : payments.correct(actor, body.corrects(), payment));
    }

    private static Particulars particularsOf(Actor actor, EntryToBook body) {
        return Particulars.typed(
                body.date(), body.text(), body.party(), body.activity(), UUID.randomUUID(), actor.id());
    }

    private List<EntryService.TypedLine> linesOf(EntryToBook body) {
        List<@Nullable LineToBook> sent = Fields.required("lines", body.lines());
        if (sent.size() > JournalEntry.MOST_LINES) {
            throw Fields.tooMany("lines", JournalEntry.MOST_LINES);
        }
        return IntStream.range(0, sent.size())
                .mapToObj(index -> {
                    String field = "lines[" + index + "]";
                    LineToBook line = Fields.required(field, sent.get(index));
                    return new EntryService.TypedLine(
                            Fields.required(field + ".accountId", line.accountId()),
                            Optional.ofNullable(line.debit())
                                    .map(debit -> MoneyJson.read(field + ".debit", debit, units)),
                            Optional.ofNullable(line.credit())
                                    .map(credit -> MoneyJson.read(field + ".credit", credit, units)));
                })
                .toList();
    }
}
