package org.crewbook.ledger.application.bank;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.platform.files.AmountColumn;
import org.crewbook.platform.files.DateColumn;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.platform.files.Sheet;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** A bank's CSV file: perhaps some lines about the account, a header, the movements, and perhaps a total. */
record CsvStatement(List<String> headers, List<Sheet.Row> rows) {

    private static final Set<String> DEBITS =
            Set.of("d", "dr", "db", "dbit", "debit", "af", "s", "soll", "-", "borc", "出金");
    private static final Set<String> CREDITS =
            Set.of("c", "cr", "crdt", "credit", "bij", "h", "haben", "+", "a", "alacak", "入金");

    static CsvStatement of(Sheet sheet) {
        List<Sheet.Row> all = sheet.rows();
        int header = IntStream.range(0, all.size())
                .filter(index -> namesDateAndAmount(all.get(index).cells()))
                .findFirst()
                .orElseGet(() -> firstMovement(all) - 1);
        List<Sheet.Row> rows = all.subList(header + 1, all.size());
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<String> headers = IntStream.range(0, width)
                .mapToObj(
                        column -> header < 0 ? "" : all.get(header).cell(column).text())
                .toList();
        // Statements of several pages repeat their header.
        return new CsvStatement(
                headers,
                rows.stream()
                        .filter(row -> header < 0
                                || !row.cells().equals(all.get(header).cells()))
                        .toList());
    }

    /** Lines of zero are left out. What follows the last date is a footer, and is reported as left out. */
    List<BankLine> lines(Layout layout, Unit unit, List<Violation> warnings) {
        int date = column("dateColumn", layout.dateColumn())
                .orElseThrow(() ->
                        Violation.of("BANK.COLUMN_NEEDED").at("dateColumn").refusal());
        int end = IntStream.range(0, rows.size())
                        .filter(index -> DateColumn.looksLikeDate(
                                rows.get(index).cell(date).text()))
                        .max()
                        .orElse(rows.size() - 1)
                + 1;
        rows.subList(end, rows.size())
                .forEach(footer ->
                        warnings.add(Violation.of("BANK.LINE_LEFT_OUT").with("line", footer.line())));
        CsvStatement body = new CsvStatement(headers, rows.subList(0, end));
        body.requireCurrency(unit);
        List<LocalDate> dates = DateColumn.read(
                body.cells(date), Fields.optionalChoice("dateOrder", layout.dateOrder(), DateColumn.DateOrder.class));
        List<Money> amounts = body.amounts(layout, unit);
        List<Integer> details = Arrays.stream(
                        requireNonNullElse(layout.detailColumns(), "").split(","))
                .flatMap(typed -> column("detailColumns", typed).stream())
                .distinct()
                .toList();
        if (details.isEmpty()) {
            warnings.add(Violation.of("BANK.NO_DETAILS"));
        }
        return IntStream.range(0, end)
                .mapToObj(index ->
                        new BankLine(dates.get(index), amounts.get(index), detailsOf(rows.get(index), details)))
                .filter(line -> !line.amount().isZero())
                .toList();
    }

    private List<Money> amounts(Layout layout, Unit unit) {
        Optional<AmountColumn.DecimalMark> mark =
                Fields.optionalChoice("decimalMark", layout.decimalMark(), AmountColumn.DecimalMark.class);
        Optional<Integer> debit = column("debitColumn", layout.debitColumn());
        Optional<Integer> credit = column("creditColumn", layout.creditColumn());
        Optional<Integer> amount = column("amountColumn", layout.amountColumn());
        if (amount.isEmpty() && debit.isPresent() && credit.isPresent()) {
            List<Money> both = AmountColumn.read(
                    Stream.concat(cells(debit.get()).stream(), cells(credit.get()).stream())
                            .toList(),
                    unit,
                    mark);
            return IntStream.range(0, rows.size())
                    .mapToObj(index ->
                            both.get(rows.size() + index).minus(both.get(index).abs()))
                    .toList();
        }
        List<Sheet.Cell> cells = cells(amount.orElseThrow(
                () -> Violation.of("BANK.COLUMN_NEEDED").at("amountColumn").refusal()));
        cells.stream().filter(cell -> cell.text().isEmpty()).findFirst().ifPresent(empty -> {
            throw FileRefusals.onLine("FILE.NOT_AN_AMOUNT", "amount", empty.line(), "");
        });
        List<Money> read = AmountColumn.read(cells, unit, mark);
        return column("directionColumn", layout.directionColumn())
                .map(direction -> IntStream.range(0, rows.size())
                        .mapToObj(
                                index -> signed(read.get(index), rows.get(index).cell(direction)))
                        .toList())
                .orElse(read);
    }

    private static Money signed(Money amount, Sheet.Cell direction) {
        String word = Folding.of(direction.text());
        // B is for borç, a debit, in Turkish; Dutch banks spell out "bij".
        if (DEBITS.contains(word) || word.equals("b")) {
            return amount.abs().negated();
        }
        if (CREDITS.contains(word)) {
            return amount.abs();
        }
        throw FileRefusals.onLine("BANK.NOT_A_DIRECTION", "directionColumn", direction.line(), direction.text());
    }

    private void requireCurrency(Unit unit) {
        BankHeaders.CURRENCY.in(headers).stream()
                .limit(1)
                .flatMap(column -> cells(column - 1).stream())
                .filter(cell -> Unit.findCurrency(cell.text())
                        .filter(stated -> !stated.equals(unit))
                        .isPresent())
                .findFirst()
                .ifPresent(cell -> {
                    throw FileRefusals.onLine("BANK.OTHER_CURRENCY", "currency", cell.line(), cell.text());
                });
    }

    private Optional<Integer> column(String field, @Nullable String typed) {
        return Fields.given(typed)
                .filter(number -> !number.equals(Layout.NO_COLUMN))
                .map(number -> Fields.within(field, Fields.number(field, number), 1, headers.size()) - 1);
    }

    private List<Sheet.Cell> cells(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    private static String detailsOf(Sheet.Row row, List<Integer> columns) {
        return columns.stream()
                .map(column -> row.cell(column).text())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static boolean namesDateAndAmount(List<String> cells) {
        return cells.size() > 1
                && !BankHeaders.DATE.in(cells).isEmpty()
                && !(BankHeaders.AMOUNT.in(cells).isEmpty()
                        && BankHeaders.CREDIT.in(cells).isEmpty());
    }

    /** With headers that we do not know, the movements begin at the first full row that holds a date. */
    private static int firstMovement(List<Sheet.Row> all) {
        return IntStream.range(0, all.size())
                .filter(index -> all.get(index).cells().stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .count()
                                > 2
                        && all.get(index).cells().stream().anyMatch(DateColumn::looksLikeDate))
                .findFirst()
                .orElseThrow(() -> FileRefusals.of("BANK.NO_LINES"));
    }
}
