package org.crewbook.ledger.infrastructure.bank;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Money;
import org.crewbook.sheets.Sheet;

/** Gives amounts their sign where a bank says apart from them which way the money went. */
final class Directions {
    /** B is for borç, a debit, in Turkish; Dutch banks spell out "bij". */
    private static final Set<String> DEBITS = Set.of(
            "d",
            "dr",
            "db",
            "dbit",
            "debit",
            "withdrawal",
            "af",
            "s",
            "soll",
            "-",
            "b",
            "borc",
            "出金",
            "out",
            "outgoing",
            "expense",
            "debet",
            "debito",
            "ausgang",
            "belastung",
            "sortie",
            "cargo",
            "addebito",
            "расход",
            "списание",
            "支出",
            "출금",
            "مدين");

    private static final Set<String> CREDITS = Set.of(
            "c",
            "cr",
            "crdt",
            "credit",
            "deposit",
            "bij",
            "h",
            "haben",
            "+",
            "a",
            "alacak",
            "入金",
            "in",
            "incoming",
            "income",
            "kredit",
            "credito",
            "eingang",
            "gutschrift",
            "entree",
            "abono",
            "accredito",
            "приход",
            "поступление",
            "收入",
            "입금",
            "دائن");

    private Directions() {}

    static boolean saysDebit(Sheet.Cell cell) {
        return DEBITS.contains(Folding.of(cell.text()));
    }

    /** Whether a column of no known name holds directions. A single letter could be anything, unless it stands beside the amount; A, B and a dash even there. */
    static boolean areAll(List<String> values, boolean besideAmount) {
        Set<String> words =
                values.stream().filter(text -> !text.isEmpty()).map(Folding::of).collect(Collectors.toSet());
        boolean debits = words.stream().anyMatch(DEBITS::contains);
        boolean both = debits && words.stream().anyMatch(CREDITS::contains);
        boolean plain = values.contains("")
                ? !both
                        && (words.equals(Set.of("cr"))
                                || (besideAmount && words.stream().allMatch(word -> word.length() <= 2)))
                : debits && (both || besideAmount || words.stream().allMatch(word -> word.length() > 1));
        return !Set.of("a", "b", "-").containsAll(words)
                && plain
                && words.stream().allMatch(word -> DEBITS.contains(word) || CREDITS.contains(word));
    }

    /** Where only one direction is ever marked, a blank is the other. */
    static List<Money> signed(List<Money> amounts, List<Sheet.Cell> directions) {
        boolean debits = directions.stream().anyMatch(Directions::saysDebit);
        boolean credits = directions.stream().anyMatch(Directions::saysCredit);
        return IntStream.range(0, amounts.size())
                .mapToObj(index -> {
                    Sheet.Cell direction = directions.get(index);
                    boolean other = direction.text().isEmpty() && debits != credits;
                    if (!other && !saysDebit(direction) && !saysCredit(direction)) {
                        throw FileRefusals.onLine(
                                "BANK.NOT_A_DIRECTION", "directionColumn", direction.line(), direction.text());
                    }
                    Money size = amounts.get(index).abs();
                    return (other ? credits : saysDebit(direction)) ? size.negated() : size;
                })
                .toList();
    }

    private static boolean saysCredit(Sheet.Cell cell) {
        return CREDITS.contains(Folding.of(cell.text()));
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
