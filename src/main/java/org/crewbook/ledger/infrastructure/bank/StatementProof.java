package org.crewbook.ledger.infrastructure.bank;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.Findings;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.AmountColumn;
import org.crewbook.sheets.Sheet;

/** Checks a table's lines against its balances, which also settle whether its fees come on top, and give signs to amounts that have none. */
final class StatementProof {

    private final CsvStatement table;
    private final List<BankLine> read;
    private final StatementLayout layout;
    private final Unit unit;
    private final Findings findings;
    private final List<Boolean> onlyBalance;

    /** There is one of {@code read} for each of the table's rows. */
    StatementProof(CsvStatement table, List<BankLine> read, StatementLayout layout, Unit unit, Findings findings) {
        this.table = table;
        this.read = read;
        this.layout = layout;
        this.unit = unit;
        this.findings = findings;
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

    /** The other rows are those that were left out, among which may be an opening balance. */
    List<BankLine> lines(List<Sheet.Row> otherRows) {
        Optional<StatementLayout.Signs> asked =
                Fields.optionalChoice("signs", layout.signs(), StatementLayout.Signs.class);
        Optional<Integer> balanceColumn =
                table.headerMentioning(BankHeaders.BALANCE).or(this::unnamedBalance);
        List<Optional<Money>> stated = sumsIn(balanceColumn);
        List<BankLine> lines = signedByBalances(
                        stated,
                        balanceColumn.stream()
                                .flatMap(column -> otherRows.stream().map(row -> row.cell(column)))
                                .toList(),
                        asked)
                .orElseGet(() -> asWritten(stated, asked));
        noteClosing(lines);
        return lines;
    }

    private List<BankLine> asWritten(List<Optional<Money>> stated, Optional<StatementLayout.Signs> asked) {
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
            findings.noteBalancesAgree();
        } else {
            plain.gap()
                    .ifPresent(
                            gap -> compare(gap.index(), new Money(gap.stated(), unit), new Money(gap.found(), unit)));
        }
        if (!feesOnTop && fees.stream().anyMatch(fee -> !fee.isZero())) {
            findings.warn(Violation.of("FILE.COLUMNS_LEFT_OUT")
                    .with("columns", table.headers().get(feeColumn.orElseThrow())));
        }
        if (asked.isEmpty() && isBySignAlone() && (backwards || looksLikeACard())) {
            findings.warn(Findings.SIGNS_IN_DOUBT);
        }
        checkOpeningAndClosing();

        boolean flip = asked.equals(Optional.of(StatementLayout.Signs.FLIPPED));
        List<BankLine> lines = new ArrayList<>();
        for (int index : movements().toArray()) {
            BankLine line = withBalance(index, stated);
            lines.add(flip ? line.negated() : line);
            if (feesOnTop) {
                lines.add(new BankLine(
                        line.date(),
                        fees.get(index),
                        table.headers().get(feeColumn.orElseThrow()) + " · " + line.details(),
                        line.marks()));
            }
        }
        return lines;
    }

    /** Some banks show which way the money went only by the balance. The answer about signs is then for the oldest line alone. */
    private Optional<List<BankLine>> signedByBalances(
            List<Optional<Money>> stated, List<Sheet.Cell> otherBalances, Optional<StatementLayout.Signs> asked) {
        List<Integer> rows = movements().boxed().toList();
        if (!isBySignAlone() || rows.isEmpty() || looksLikeACard()) {
            return Optional.empty();
        }
        List<BigDecimal> sizes =
                rows.stream().map(index -> read.get(index).amount().amount()).toList();
        List<Optional<BigDecimal>> balances =
                rows.stream().map(index -> stated.get(index).map(Money::amount)).toList();
        boolean newestFirst = read.get(rows.get(0))
                .date()
                .isAfter(read.get(rows.get(rows.size() - 1)).date());
        return RunningBalance.signsOf(sizes, balances, newestFirst)
                .filter(signs -> signs.contains(-1))
                .map(signs -> {
                    findings.noteBalancesAgree();
                    findings.noteSignsFromBalances();
                    return IntStream.range(0, rows.size())
                            .mapToObj(place -> {
                                BankLine line = withBalance(rows.get(place), stated);
                                boolean out = signs.get(place) == 0
                                        ? oldestWentOut(rows.get(place), stated, otherBalances, asked)
                                        : signs.get(place) < 0;
                                return out ? line.negated() : line;
                            })
                            .toList();
                });
    }

    private boolean oldestWentOut(
            int index,
            List<Optional<Money>> stated,
            List<Sheet.Cell> otherBalances,
            Optional<StatementLayout.Signs> asked) {
        Money after = stated.get(index).orElseThrow();
        List<Money> known = Stream.concat(
                        otherBalances.stream().flatMap(cell -> sumsOf(List.of(cell)).stream()),
                        IntStream.range(0, read.size())
                                .filter(row -> !isMovement(row))
                                .mapToObj(row ->
                                        stated.get(row).orElse(read.get(row).amount())))
                .toList();
        boolean out = known.contains(after.plus(read.get(index).amount()));
        if (out != known.contains(after.minus(read.get(index).amount()))) {
            return out;
        }
        if (asked.isEmpty()) {
            findings.askSignOf(table.rows().get(index).line());
        }
        return asked.equals(Optional.of(StatementLayout.Signs.FLIPPED));
    }

    private Optional<Integer> unnamedBalance() {
        ColumnValues values = new ColumnValues(table);
        List<Integer> amounts = Stream.of(layout.amountColumn(), layout.debitColumn(), layout.creditColumn())
                .flatMap(typed -> table.column("amountColumn", typed).stream())
                .toList();
        return IntStream.range(0, table.headers().size())
                .boxed()
                .filter(column -> !amounts.contains(column)
                        && values.isSum(column)
                        && amounts.stream().allMatch(values::hasOnlyNumbers)
                        && values.explain(amounts, column))
                .findFirst();
    }

    /** Of the last day's lines, the closing one is that which no other follows on from. */
    private void noteClosing(List<BankLine> lines) {
        lines.stream()
                .collect(Collectors.groupingBy(line -> line.marks().account()))
                .forEach((account, own) -> {
                    LocalDate last = own.stream()
                            .map(BankLine::date)
                            .max(LocalDate::compareTo)
                            .orElseThrow();
                    List<BankLine> ofDay = own.stream()
                            .filter(line ->
                                    line.date().equals(last) && line.marks().balance() != null)
                            .toList();
                    Set<Money> before = ofDay.stream()
                            .map(line -> requireNonNull(line.marks().balance()).minus(line.amount()))
                            .collect(Collectors.toSet());
                    List<Money> closing = ofDay.stream()
                            .map(line -> requireNonNull(line.marks().balance()))
                            .filter(balance -> !before.contains(balance))
                            .distinct()
                            .toList();
                    if (closing.size() == 1) {
                        findings.noteClosing(account, last, closing.get(0));
                    }
                });
    }

    private BankLine withBalance(int index, List<Optional<Money>> stated) {
        return read.get(index)
                .marked(read.get(index).marks().withBalance(stated.get(index).orElse(null)));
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
        balances.forEach(index -> findings.warn(Violation.of("BANK.NOT_A_MOVEMENT")
                .with("line", table.rows().get(index).line())));
        if (balances.size() == 2
                && BankWords.opensBalance(table.rows().get(balances.get(0)))
                && !BankWords.opensBalance(table.rows().get(balances.get(1)))) {
            Money found = movements()
                    .mapToObj(index -> read.get(index).amount())
                    .reduce(read.get(balances.get(0)).amount(), Money::plus);
            Money stated = read.get(balances.get(1)).amount();
            compare(balances.get(1), stated, found);
            findings.noteClosing(
                    read.get(balances.get(1)).marks().account(),
                    read.get(balances.get(1)).date(),
                    stated);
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

    private void compare(int index, Money stated, Money found) {
        findings.compare(table.rows().get(index).line(), stated, found);
    }

    /** A column that does not hold sums proves nothing. */
    private List<Optional<Money>> sumsIn(Optional<Integer> column) {
        List<Sheet.Cell> cells = column.map(table::cells).orElse(List.of());
        List<Money> sums = sumsOf(cells);
        return IntStream.range(0, read.size())
                .mapToObj(index -> sums.isEmpty() || cells.get(index).text().isEmpty()
                        ? Optional.<Money>empty()
                        : Optional.of(sums.get(index)))
                .toList();
    }

    private List<Money> sumsOf(List<Sheet.Cell> cells) {
        return new Checks()
                .attempt(
                        () -> AmountColumn.read(
                                cells,
                                unit,
                                Fields.optionalChoice(
                                        "decimalMark", layout.decimalMark(), AmountColumn.DecimalMark.class)),
                        List.of());
    }

    private IntStream movements() {
        return IntStream.range(0, read.size()).filter(this::isMovement);
    }

    private boolean isMovement(int index) {
        return !onlyBalance.get(index);
    }
}
