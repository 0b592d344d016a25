package org.crewbook.ledger.application.bank;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.ledger.Treasury;
import org.crewbook.ledger.domain.bank.BankAccount;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** With the books open, a line needs only its category. It is the usual fund's, unless another account is named. */
@Service
@Transactional
public class LineBookingService {

    /** A line as a page showed it, and the category that was chosen there. */
    public record Chosen(
            UUID lineId, String remaining, @Nullable UUID categoryId) {}

    /** The books' balance of a bank account beside the bank's, and the lines that the books lack until that day. */
    @Schema(name = "BankBalance")
    public record Standing(BankAccount account, LocalDate date, Money inBooks, Money open, Money setAside) {

        /** What the bank has more than the books, once those lines are counted: none if it gave no balance. */
        public @Nullable Money unexplained() {
            return account.balance() == null
                    ? null
                    : account.balance().minus(inBooks).minus(open).minus(setAside);
        }
    }

    private final ReconciliationService reconciliation;
    private final BankLineQueries lines;
    private final LineLinks links;
    private final BankAccountService bankAccounts;
    private final Bookkeeping books;
    private final Treasury treasury;
    private final SettingsService settings;

    LineBookingService(
            ReconciliationService reconciliation,
            BankLineQueries lines,
            LineLinks links,
            BankAccountService bankAccounts,
            Bookkeeping books,
            Treasury treasury,
            SettingsService settings) {
        this.reconciliation = reconciliation;
        this.lines = lines;
        this.links = links;
        this.bankAccounts = bankAccounts;
        this.books = books;
        this.treasury = treasury;
        this.settings = settings;
    }

    /** A category that is one of the books' places makes it a move, such as cash taken to the bank. */
    public BankLineView book(
            Actor actor, UUID lineId, @Nullable UUID accountId, @Nullable UUID categoryId, Wording wording) {
        Optional<Bookkeeping.Menus> menus = books.menus();
        if (menus.isEmpty()) {
            return reconciliation.record(actor, lineId, Fields.required("accountId", accountId), categoryId);
        }
        BankLineView line = reconciliation.unbookedLine(actor, lineId);
        if (categoryId != null
                && menus.get().isPlace(categoryId)
                && menus.get().unit().equals(line.amount().unit())) {
            // A move between two banks is on both their statements, and is booked from the first.
            books.bankEntriesLike(line.forTheBooks()).stream()
                    .filter(entry ->
                            links.pairedWith(entry.id(), line.amount().unit()).isZero())
                    .findFirst()
                    .ifPresentOrElse(
                            entry -> links.pair(lineId, entry.id(), line.remaining()),
                            () -> links.book(
                                    lineId, books.move(actor, line.forTheBooks(), categoryId), line.remaining()));
            return lines.get(actor, lineId);
        }
        return reconciliation.record(
                actor,
                lineId,
                accountId == null
                        ? treasury.fund(actor, null, line.amount().unit(), wording.text("account.general"))
                        : accountId,
                categoryId);
    }

    /** Settles all that a page had ticked, or nothing if any of it has changed. Returns how many lines. */
    public int settleTicked(Actor actor, List<ShownPair> pairs, List<Chosen> chosen, Wording wording) {
        if (pairs.isEmpty() && chosen.isEmpty()) {
            throw Violation.of("BANK.NOTHING_TICKED").refusal();
        }
        int confirmed = reconciliation.confirmAll(actor, pairs);
        for (Chosen one : chosen) {
            BankLineView line = lines.find(actor, one.lineId())
                    .filter(found -> found.status() == BankLineView.Status.OPEN
                            && found.remaining().amount().toPlainString().equals(one.remaining()))
                    .orElseThrow(() -> Violation.of("BANK.PAIRS_CHANGED").refusal());
            if (one.categoryId() == null) {
                throw Violation.of("BANK.CATEGORY_NEEDED")
                        .with("line", line.details())
                        .refusal();
            }
            book(actor, line.id(), null, one.categoryId(), wording);
        }
        return confirmed + chosen.size();
    }

    /** The category that a rule gives each of the lines. */
    @Transactional(readOnly = true)
    public List<Optional<UUID>> suggestFor(List<BankLineView> open) {
        return books.suggestFor(open.stream().map(BankLineView::forTheBooks).toList());
    }

    /** On the day of the bank's latest balance, or today. */
    @Transactional(readOnly = true)
    public List<Standing> standings(Actor actor) {
        return books.firstDay().stream()
                .flatMap(first -> bankAccounts.list(actor).stream().flatMap(account -> {
                    LocalDate day = requireNonNullElse(account.balanceOn(), settings.today());
                    return books.balanceOf(account.id(), day).filter(inBooks -> !day.isBefore(first)).stream()
                            .map(inBooks -> new Standing(
                                    account,
                                    day,
                                    inBooks,
                                    lines.sumLeft(account.id(), BankLineView.Status.OPEN, first, day, inBooks.unit()),
                                    lines.sumLeft(
                                            account.id(), BankLineView.Status.IGNORED, first, day, inBooks.unit())));
                }))
                .toList();
    }
}
