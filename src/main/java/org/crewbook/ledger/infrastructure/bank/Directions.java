package org.crewbook.ledger.infrastructure.bank;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Money;
import org.crewbook.sheets.Sheet;

/** Gives amounts their sign where a bank says apart from them which way the money went. */
final class Directions {
    /** B is for borç, a debit, in Turkish; Dutch banks spell out "bij". */
    private static final Set<String> DEBITS =
            Set.of("d", "dr", "db", "dbit", "debit", "withdrawal", "af", "s", "soll", "-", "b", "borc", "出金");

    private static final Set<String> CREDITS =
            Set.of("c", "cr", "crdt", "credit", "deposit", "bij", "h", "haben", "+", "a", "alacak", "入金");

    private Directions() {}

    static boolean saysDebit(Sheet.Cell cell) {
        return DEBITS.contains(Folding.of(cell.text()));
    }

    static Money signed(Money amount, Sheet.Cell direction) {
        if (saysDebit(direction)) {
            return amount.abs().negated();
        }
        if (CREDITS.contains(Folding.of(direction.text()))) {
            return amount.abs();
        }
        throw FileRefusals.onLine("BANK.NOT_A_DIRECTION", "directionColumn", direction.line(), direction.text());
    }

    /** Some banks write what went out with a minus and some without. Either way, one with the rarer sign came back. */
    static List<Money> net(List<Money> out, List<Money> in) {
        boolean withMinus =
                out.stream().mapToInt(amount -> amount.amount().signum()).sum() < 0;
        return IntStream.range(0, out.size())
                .mapToObj(index -> withMinus
                        ? in.get(index).plus(out.get(index))
                        : in.get(index).minus(out.get(index)))
                .toList();
    }
}
