package org.crewbook.books.application;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Bookkeeper;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.books.domain.EntryKind;
import org.crewbook.books.domain.JournalEntry;
import org.crewbook.books.domain.JournalLine;
import org.crewbook.books.domain.JournalRepository;
import org.crewbook.books.domain.Particulars;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.Treasury;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Moves, journal entries, and putting any entry right. Each returns the id of the entry that it made. */
@Service
@Transactional
public class EntryService {

    /** A line as it was typed or sent: one of its sides is given. */
    public record TypedLine(UUID accountId, Optional<Money> debit, Optional<Money> credit) {}

    private final BooksAccess access;
    private final BooksRepository books;
    private final ChartRepository charts;
    private final JournalRepository journal;
    private final Bookkeeper bookkeeper;
    private final Treasury treasury;
    private final PostingListener postings;
    private final EntryEffects effects;

    EntryService(
            BooksAccess access,
            BooksRepository books,
            ChartRepository charts,
            JournalRepository journal,
            Bookkeeper bookkeeper,
            Treasury treasury,
            PostingListener postings,
            EntryEffects effects) {
        this.access = access;
        this.books = books;
        this.charts = charts;
        this.journal = journal;
        this.bookkeeper = bookkeeper;
        this.treasury = treasury;
        this.postings = postings;
        this.effects = effects;
    }

    public UUID enter(Actor actor, Particulars particulars, List<TypedLine> lines) {
        Books open = lock(actor, particulars);
        Chart chart = charts.read();
        return bookkeeper
                .enter(open, chart, EntryKind.JOURNAL, particulars, linesOf(open, chart, lines))
                .id();
    }

    public UUID move(Actor actor, Particulars particulars, UUID fromId, UUID toId, Money amount) {
        Books open = lock(actor, particulars);
        Chart chart = charts.read();
        if (fromId.equals(toId)) {
            throw Violation.of("BOOKS.SAME_PLACE").at("toId").refusal();
        }
        open.require("amount", amount).requirePositive("amount");
        return bookkeeper
                .enter(
                        open,
                        chart,
                        EntryKind.MOVE,
                        particulars,
                        List.of(
                                JournalLine.debit(chart.requirePlace("toId", toId), amount),
                                JournalLine.credit(chart.requirePlace("fromId", fromId), amount)))
                .id();
    }

    public UUID correct(Actor actor, UUID id, Particulars particulars, List<TypedLine> lines) {
        Books open = lock(actor, particulars);
        Chart chart = charts.read();
        JournalEntry entry = require(id);
        JournalEntry corrected = bookkeeper.correct(open, chart, entry, particulars, linesOf(open, chart, lines));
        effects.unpair(entry, corrected.lines());
        return corrected.id();
    }

    /** Puts what an entry has under one category under another, and perhaps tags it with an activity. */
    public UUID recategorise(Actor actor, UUID id, UUID fromId, UUID toId, @Nullable String activity) {
        actor.require(Role.TREASURER);
        Books open = books.requireLocked();
        Chart chart = charts.read();
        JournalEntry entry = require(id);
        BookAccount category = chart.requireCategory("categoryId", toId);
        Particulars old = entry.particulars();
        chart.requireCategory("fromId", fromId);
        return bookkeeper
                .correct(
                        open,
                        chart,
                        entry,
                        new Particulars(
                                old.date(),
                                old.text(),
                                old.party(),
                                Particulars.ACTIVITY.accept(activity),
                                old.dossier(),
                                actor.id()),
                        entry.lines().stream()
                                .map(line -> line.accountId().equals(fromId)
                                        ? JournalLine.debit(category, line.amount())
                                        : line)
                                .toList())
                .id();
    }

    /** Reversing a posting's entry reverses the posting. Unless a day is given, it is the entry's own, or today if that is closed. */
    public UUID reverse(Actor actor, UUID id, Optional<LocalDate> date) {
        Books open = access.toKeep(actor);
        JournalEntry entry = require(id);
        bookkeeper.requireStanding(entry);
        LocalDate day = date.orElseGet(() -> open.years().isOpenOn(entry.date()) ? entry.date() : effects.today());
        open.years().requireOpenOn(day);
        effects.requireNotFarAhead(day);
        UUID posting = entry.links().about();
        if (posting == null) {
            JournalEntry reversal = bookkeeper.reverse(books.requireLocked(), charts.read(), entry, day, actor.id());
            effects.unpair(entry, List.of());
            return reversal.id();
        }
        treasury.reverse(actor, posting, day, Filing.NONE);
        postings.bookNow();
        // Another treasurer may have corrected it meanwhile, and then it is the correction that was just reversed.
        return journal.reversalOf(id)
                .filter(reversal -> reversal.links().posting() != null)
                .orElseThrow(() -> Violation.of("BOOKS.ALREADY_REVERSED").refusal())
                .id();
    }

    private Books lock(Actor actor, Particulars particulars) {
        actor.require(Role.TREASURER);
        effects.requireNotFarAhead(particulars.date());
        return books.requireLocked();
    }

    private JournalEntry require(UUID id) {
        return journal.find(id).orElseThrow(Refusal::notFound);
    }

    private static List<JournalLine> linesOf(Books books, Chart chart, List<TypedLine> typed) {
        if (typed.size() > JournalEntry.MOST_LINES) {
            throw Fields.tooMany("lines", JournalEntry.MOST_LINES);
        }
        return IntStream.range(0, typed.size())
                .mapToObj(index -> {
                    TypedLine line = typed.get(index);
                    String field = "lines[" + index + "]";
                    Optional<Money> debit = line.debit().filter(amount -> !amount.isZero());
                    Optional<Money> credit = line.credit().filter(amount -> !amount.isZero());
                    if (debit.isPresent() == credit.isPresent()) {
                        throw Violation.of("BOOKS.ONE_SIDE")
                                .at(field)
                                .with("line", index + 1)
                                .refusal();
                    }
                    String side = field + (debit.isPresent() ? ".debit" : ".credit");
                    Money amount = books.require(side, debit.or(() -> credit).orElseThrow())
                            .requirePositive(side);
                    BookAccount account = chart.require(field + ".accountId", line.accountId());
                    return debit.isPresent() ? JournalLine.debit(account, amount) : JournalLine.credit(account, amount);
                })
                .toList();
    }
}
