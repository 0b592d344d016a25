package org.crewbook.ledger;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;

/** What the ledger's pages and its reconciliation ask of the books. While those are not open, every answer is empty. */
public interface Bookkeeping {

    /** A place, a category, a fund or a bank account, as a menu offers it. */
    record Option(UUID id, String name) {}

    /** Each list of categories has the likely ones first. */
    record Menus(Unit unit, List<Option> places, List<Option> forMoneyIn, List<Option> forMoneyOut) {

        public List<Option> categoriesFor(Money change) {
            return change.isPositive() ? forMoneyIn : forMoneyOut;
        }

        public boolean isPlace(UUID id) {
            return places.stream().anyMatch(place -> place.id().equals(id));
        }
    }

    /** What a move, a payout or a journal entry did to a bank's balance. No posting stands behind it. */
    record BankEntry(UUID id, UUID entryId, LocalDate date, Money change, String text, UUID placeId, String place) {}

    /** A line of a statement, as far as the books care. */
    record Line(UUID bankAccountId, LocalDate date, Money change, String text) {}

    Optional<Menus> menus();

    /** Refuses a place or a category that cannot be used for that unit, and says by which way money reaches the place. */
    Optional<MoneyPosted.Via> check(Filing filing, Unit unit, boolean forAFund);

    /** For each of the lines, the category that a rule gives it. */
    List<Optional<UUID>> suggestFor(List<Line> lines);

    /** Those that stand, by date. */
    List<BankEntry> bankEntriesBetween(LocalDate first, LocalDate last);

    List<BankEntry> bankEntries(Collection<UUID> ids);

    /** What the books say was in a bank account at the end of a day. */
    Optional<Money> balanceOf(UUID bankAccountId, LocalDate day);

    Optional<LocalDate> firstDay();

    /** Those at the line's own bank, of its amount and within some days of it. */
    List<BankEntry> bankEntriesLike(Line line);

    /** Books a line as a move from or to another place, and returns the {@link BankEntry#id} of its side. */
    UUID move(Actor actor, Line line, UUID otherPlaceId);

    /** The categories that a posting stands booked under. */
    Map<UUID, String> categoriesOf(Collection<UUID> postingIds);
}
