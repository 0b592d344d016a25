package org.crewbook.ledger.infrastructure.bank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.ledger.application.bank.StatementParser;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.AmountColumn;
import org.crewbook.sheets.Sheet;

/** Checks a table's lines against its balances, which also settle whether its fees come on top. */
final class StatementProof {

    private final CsvStatement table;
    private final List<BankLine> read;
    private final StatementLayout layout;
    private final Unit unit;
    private final List<Violation> warnings;
    private final List<Boolean> onlyBalance;

    /** There is one of {@code read} for each of the table's rows. */
    StatementProof(
            CsvStatement table, List<BankLine> read, StatementLayout layout, Unit unit, List<Violation> warnings) {
        this.table = table;
        this.read = read;
        this.layout = layout;
        this.unit = unit;
        this.warnings = warnings;
        // "Closing balance" can also be what a payer wrote.
        boolean framed = table.rows().stream()
                        .filter(BankWords::statesBalance)
                        .map(BankWords::opensBalance)
                        .distinct()
                        .count()
                == 2;
        this.onlyBalance = table.rows().stream()
                .map(row -> BankWords.statesBalance(row) && (framed || BankWords.hasOneText(row)))
                .toList();
    }

    List<BankLine> lines() {
        Optional<StatementLayout.Signs> asked =
                Fields.optionalChoice("signs", layout.signs(), StatementLayout.Signs.class);
        List<Optional<Money>> stated = sumsIn(table.headerMentioning(BankHeaders.BALANCE));
        Optional<Integer> feeColumn =
                BankHeaders.FEE.in(table.headers()).stream().findFirst().map(column -> column - 1);
        List<Money> fees = sumsIn(feeColumn).stream()
                .map(fee -> fee.orElse(Money.zero(unit)).abs().negated())
                .toList();

        RunningBalance plain = check(stated, index -> read.get(index).amount());
        boolean feesOnTop = !plain.agrees()
                && check(stated, index -> read.get(index).amount().plus(fees.get(index)))
                        .agrees();
        // Either the balance counts what is owed, or the signs are the other way round.
        boolean backwards = !plain.agrees()
                && !feesOnTop
                && check(stated, index -> read.get(index).amount().negated()).agrees();
        if (plain.agrees() || feesOnTop || backwards) {
            warnings.add(StatementParser.PROVEN);
        } else {
            plain.gap()
                    .ifPresent(
                            gap -> warnOfGap(gap.index(), new Money(gap.stated(), unit), new Money(gap.found(), unit)));
        }
        if (!feesOnTop && fees.stream().anyMatch(fee -> !fee.isZero())) {
            warnings.add(Violation.of("FILE.COLUMNS_LEFT_OUT")
                    .with("columns", table.headers().get(feeColumn.orElseThrow())));
        }
        if (asked.isEmpty() && isBySignAlone() && (backwards || looksLikeACard())) {
            warnings.add(StatementParser.SIGNS_IN_DOUBT);
        }
        checkOpeningAndClosing();

        boolean flip = asked.equals(Optional.of(StatementLayout.Signs.FLIPPED));
        List<BankLine> lines = new ArrayList<>();
        for (int index : movements().toArray()) {
            BankLine line = read.get(index);
            lines.add(flip ? new BankLine(line.date(), line.amount().negated(), line.details()) : line);
            if (feesOnTop) {
                lines.add(new BankLine(
                        line.date(),
                        fees.get(index),
                        table.headers().get(feeColumn.orElseThrow()) + " · " + line.details()));
            }
        }
        return lines;
    }

    private RunningBalance check(List<Optional<Money>> stated, IntFunction<Money> movement) {
        List<Integer> rows = movements().boxed().toList();
        RunningBalance balance = RunningBalance.check(
                rows.stream().map(index -> movement.apply(index).amount()).toList(),
                rows.stream().map(index -> stated.get(index).map(Money::amount)).toList());
        return new RunningBalance(
                balance.steps(),
                balance.gap().map(gap -> new RunningBalance.Gap(rows.get(gap.index()), gap.stated(), gap.found())));
    }

    private void checkOpeningAndClosing() {
        List<Integer> balances = IntStream.range(0, read.size())
                .filter(index -> !isMovement(index))
                .boxed()
                .sorted(Comparator.comparing(
                        index -> !BankWords.opensBalance(table.rows().get(index))))
                .toList();
        balances.forEach(index -> warnings.add(Violation.of("BANK.NOT_A_MOVEMENT")
                .with("line", table.rows().get(index).line())));
        if (balances.size() == 2
                && BankWords.opensBalance(table.rows().get(balances.get(0)))
                && !BankWords.opensBalance(table.rows().get(balances.get(1)))) {
            Money found = movements()
                    .mapToObj(index -> read.get(index).amount())
                    .reduce(read.get(balances.get(0)).amount(), Money::plus);
            Money stated = read.get(balances.get(1)).amount();
            if (found.equals(stated)) {
                warnings.add(StatementParser.PROVEN);
            } else {
                warnOfGap(balances.get(1), stated, found);
            }
        }
    }

    private boolean isBySignAlone() {
        return table.column("amountColumn", layout.amountColumn()).isPresent()
                && table.column("directionColumn", layout.directionColumn()).isEmpty();
    }

    /** A card's statement may count what was spent as positive, and paying it off as negative. */
    private boolean looksLikeACard() {
        boolean mostlyIn =
                2 * read.stream().filter(line -> line.amount().isPositive()).count() >= read.size();
        return mostlyIn
                && (table.headerMentioning(BankHeaders.CARD).isPresent()
                        || read.stream()
                                .anyMatch(
                                        line -> !line.amount().isPositive() && BankWords.paysOffACard(line.details())));
    }

    private void warnOfGap(int index, Money stated, Money found) {
        warnings.add(Violation.of("BANK.BALANCE_DIFFERS")
                .with("line", table.rows().get(index).line())
                .with("stated", stated)
                .with("found", found));
    }

    /** A column that does not hold sums proves nothing. */
    private List<Optional<Money>> sumsIn(Optional<Integer> column) {
        List<Sheet.Cell> cells = column.map(table::cells).orElse(List.of());
        List<Money> sums = new Checks()
                .attempt(
                        () -> AmountColumn.read(
                                cells,
                                unit,
                                Fields.optionalChoice(
                                        "decimalMark", layout.decimalMark(), AmountColumn.DecimalMark.class)),
                        List.of());
        return IntStream.range(0, read.size())
                .mapToObj(index -> sums.isEmpty() || cells.get(index).text().isEmpty()
                        ? Optional.<Money>empty()
                        : Optional.of(sums.get(index)))
                .toList();
    }

    private IntStream movements() {
        return IntStream.range(0, read.size()).filter(this::isMovement);
    }

    private boolean isMovement(int index) {
        return !onlyBalance.get(index);
    }
}
