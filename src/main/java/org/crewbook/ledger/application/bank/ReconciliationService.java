package org.crewbook.ledger.application.bank;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.application.CashOrder;
import org.crewbook.ledger.application.dues.IncomingPaymentService;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.ledger.domain.bank.Candidate;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.RequestFields;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.References;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer settles each bank line: confirms a match, records it as new, or sets it aside. */
@Service
@Transactional
public class ReconciliationService {

    /** A line afterwards, and the charges and orders that it fell short of, with what each still lacks. */
    public record Confirmed(BankLineView line, List<Candidate> stillOwed) {}

    private final BankLineQueries lines;
    private final CandidateQueries candidates;
    private final LineLinks links;
    private final ReconciliationLock lock;
    private final IncomingPaymentService payments;
    private final JdbcClient jdbc;

    ReconciliationService(
            BankLineQueries lines,
            CandidateQueries candidates,
            LineLinks links,
            ReconciliationLock lock,
            IncomingPaymentService payments,
            JdbcClient jdbc) {
        this.lines = lines;
        this.candidates = candidates;
        this.links = links;
        this.lock = lock;
        this.payments = payments;
        this.jdbc = jdbc;
    }

    /**
     * Pairs a line with each candidate in turn, as far as it goes. The payer of the last charge or order gets what is
     * left, unless the line quotes yet another, for which that stays open.
     */
    public Confirmed confirm(Actor actor, UUID id, List<UUID> candidateIds) {
        BankLineView line = openLine(actor, id);
        if (candidateIds.size() > Paging.MOST) {
            throw Fields.tooMany("candidateIds", Paging.MOST);
        }
        List<Candidate> chosen = candidateIds.stream()
                .distinct()
                .map(candidate -> candidates
                        .find(line, candidate)
                        .orElseThrow(() -> Violation.of("BANK.NOT_A_CANDIDATE")
                                .at("candidateId")
                                .refusal()))
                .toList();
        for (int index = 0; index < chosen.size(); index++) {
            BankLineView left = lines.get(actor, id);
            boolean last = index == chosen.size() - 1;
            if (!left.remaining().isZero()) {
                candidates
                        .find(left, chosen.get(index).id())
                        .ifPresent(candidate -> settle(actor, left, candidate, last));
            }
        }
        return new Confirmed(
                lines.get(actor, id),
                chosen.stream()
                        .filter(candidate -> candidate.kind() == Candidate.Kind.EXPECTED)
                        .flatMap(candidate -> candidates.owed(candidate.id()).stream())
                        .toList());
    }

    /** Confirms one line's pairs, if they all stand as they were shown. */
    public Confirmed confirmShown(Actor actor, UUID id, List<ShownPair> pairs) {
        openLine(actor, id);
        if (pairs.isEmpty()) {
            throw Violation.of("BANK.NOTHING_TICKED").refusal();
        }
        requireAsShown(actor, pairs);
        return confirm(actor, id, pairs.stream().map(ShownPair::candidateId).toList());
    }

    /**
     * Confirms the pairs of several lines, if they all stand as they were shown. One whose debt another line's surplus
     * pays meanwhile stays open. Returns how many were confirmed.
     */
    public int confirmAll(Actor actor, List<ShownPair> pairs) {
        lock.take(actor);
        requireAsShown(actor, pairs);
        int confirmed = 0;
        for (ShownPair pair : pairs) {
            Optional<Candidate> candidate = asShown(actor, pair);
            candidate.ifPresent(found -> settle(actor, lines.get(actor, pair.lineId()), found, true));
            confirmed += candidate.isPresent() ? 1 : 0;
        }
        return confirmed;
    }

    /** Records what remains of the line as a deposit or a withdrawal. */
    public BankLineView record(Actor actor, UUID id, UUID accountId, @Nullable UUID categoryId) {
        BankLineView line = unbookedLine(actor, id);
        try {
            links.book(
                    id,
                    payments.record(actor, accountId, orderFor(line, line.remaining(), line.details(), categoryId)));
        } catch (Refusal refusal) {
            throw refusal.code().equals("ACCOUNT.NOT_FOUND")
                    ? LedgerRefusals.unknownAccount("accountId")
                    : RequestFields.renaming(refusal, Subject.AMOUNT, "accountId");
        }
        return lines.get(actor, id);
    }

    public BankLineView ignore(Actor actor, UUID id) {
        jdbc.sql("UPDATE bank_line SET ignored = TRUE WHERE id = ?")
                .param(openLine(actor, id).id())
                .update();
        return lines.get(actor, id);
    }

    /** Forgets how the line was settled. What was posted for it stays, and can be matched again. */
    public BankLineView reopen(Actor actor, UUID id) {
        lock.take(actor);
        jdbc.sql("UPDATE bank_line SET ignored = FALSE WHERE id = ?").param(id).update();
        links.unpair(id);
        return lines.get(actor, id);
    }

    /** An open line that nothing stands booked from, so that booking it books no money twice. */
    BankLineView unbookedLine(Actor actor, UUID id) {
        return requireUnbooked(openLine(actor, id));
    }

    private BankLineView openLine(Actor actor, UUID id) {
        lock.take(actor);
        BankLineView line = lines.get(actor, id);
        if (line.status() != BankLineView.Status.OPEN) {
            throw Violation.of("BANK.ALREADY_SETTLED").refusal();
        }
        return line;
    }

    private void requireAsShown(Actor actor, List<ShownPair> pairs) {

        if (pairs.size() > Paging.MOST) {
            throw Fields.tooMany("pairs", Paging.MOST);
        }
        if (pairs.stream().anyMatch(pair -> asShown(actor, pair).isEmpty())) {
            throw Violation.of("BANK.PAIRS_CHANGED").refusal();
        }
    }

    private Optional<Candidate> asShown(Actor actor, ShownPair pair) {
        return lines.find(actor, pair.lineId())
                .filter(line -> line.status() == BankLineView.Status.OPEN)
                .flatMap(line -> candidates
                        .find(line, pair.candidateId())
                        .filter(candidate -> ShownPair.of(line, candidate).equals(pair)));
    }

    /** A deposit or withdrawal and the line cover each other as far as the smaller goes. */
    private void settle(Actor actor, BankLineView line, Candidate candidate, boolean last) {
        if (candidate.kind() == Candidate.Kind.RECORDED) {
            links.pair(
                    line.id(),
                    candidate.id(),
                    line.remaining().abs().exceeds(candidate.amount().abs()) ? candidate.amount() : line.remaining());
            return;
        }
        requireUnbooked(line);
        List<Candidate> others = alsoQuoted(actor, line, candidate);
        Money share =
                last && others.isEmpty() ? line.remaining() : line.remaining().atMost(candidate.amount());
        // A deposit counts towards every order that its note quotes.
        String text = line.details();
        for (Candidate other : others) {
            text = other.kind() == Candidate.Kind.EXPECTED ? References.without(other.reference(), text) : text;
        }
        links.book(line.id(), payments.depositFor(actor, candidate.id(), orderFor(line, share, text, null)));
    }

    private List<Candidate> alsoQuoted(Actor actor, BankLineView line, Candidate candidate) {
        if (References.candidatesIn(References.without(candidate.reference(), line.details()))
                .isEmpty()) {
            return List.of();
        }
        return lines.quotedAmong(line, candidates.between(actor, line.date(), line.date())).stream()
                .filter(other -> other.couldExplain(line.remaining())
                        && !other.reference().contains(candidate.reference()))
                .toList();
    }

    private static BankLineView requireUnbooked(BankLineView line) {
        Refusal.ifAny(line.bookings().stream()
                .filter(BankLineView.Booking::loose)
                .limit(1)
                .map(booking -> Violation.of("BANK.ALREADY_BOOKED")
                        .with("amount", booking.amount().abs())
                        .with("name", booking.name()))
                .toList());
        return line;
    }

    private static CashOrder orderFor(BankLineView line, Money amount, String text, @Nullable UUID categoryId) {
        return CashOrder.changing(
                amount,
                line.date() + " " + text,
                MoneySource.BANK,
                line.date(),
                Filing.ofBankLine(line.bankAccountId(), categoryId));
    }
}
