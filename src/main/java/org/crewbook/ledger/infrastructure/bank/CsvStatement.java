package org.crewbook.ledger.infrastructure.bank;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.Findings;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.ledger.application.bank.StatementParser;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.AmountColumn;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * A bank's CSV file: perhaps some lines about the account, a header, the movements, and perhaps a total.
 *
 * @param account the IBAN that stands above the header, if any
 */
record CsvStatement(List<String> headers, int headerWidth, List<Sheet.Row> rows, String account)
        implements StatementParser.Table {

    static CsvStatement of(Sheet sheet) {
        List<Sheet.Row> all = sheet.rows();
        int header = IntStream.range(0, all.size())
                .filter(index -> BankHeaders.namesDateAndAmount(all.get(index).cells()))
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
                header < 0 ? width : all.get(header).cells().size(),
                rows.stream()
                        .filter(row -> header < 0
                                || !row.cells().equals(all.get(header).cells()))
                        .toList(),
                SheetMarks.ibanAmong(all.subList(0, Math.max(header, 0))));
    }

    @Override
    public StatementLayout likelyLayout() {
        return new ColumnGuess(this).layout();
    }

    @Override
    public List<String> sample() {
        return rows.stream().findFirst().map(Sheet.Row::cells).orElse(List.of());
    }

    /** What is not booked, what only states a balance, and a footer are reported as left out. */
    List<BankLine> lines(StatementLayout layout, Unit unit, Findings findings) {
        int date = column("dateColumn", layout.dateColumn())
                .orElseThrow(() ->
                        Violation.of("BANK.COLUMN_NEEDED").at("dateColumn").refusal());
        List<Integer> status = Stream.of(
                        BankHeaders.STATUS.in(headers).stream().map(column -> column - 1),
                        headerMentioning(BankHeaders.STATE).stream(),
                        Stream.of(date))
                .flatMap(columns -> columns)
                .toList();
        Optional<Integer> amount = column("amountColumn", layout.amountColumn());
        List<Sheet.Row> movements = new ArrayList<>();
        List<Sheet.Row> others = new ArrayList<>();
        for (Sheet.Row row : StatementRows.mended(this, detailColumns(layout))) {
            if (isMovement(row, status, amount)) {
                movements.add(row);
            } else {
                others.add(row);
                findings.warn(Violation.of("BANK.NOT_A_MOVEMENT").with("line", row.line()));
            }
        }
        return new CsvStatement(headers, headerWidth, movements, account)
                .linesAboveTheFooter(date, others, layout, unit, findings);
    }

    Optional<Integer> headerMentioning(Pattern words) {
        return IntStream.range(0, headers.size())
                .filter(column -> BankHeaders.mentions(words, headers.get(column)))
                .boxed()
                .findFirst();
    }

    private List<Integer> detailColumns(StatementLayout layout) {
        return Arrays.stream(requireNonNullElse(layout.detailColumns(), "").split(","))
                .flatMap(typed -> column("detailColumns", typed).stream())
                .distinct()
                .toList();
    }

    private List<BankLine> linesAboveTheFooter(
            int date, List<Sheet.Row> others, StatementLayout layout, Unit unit, Findings findings) {
        int end = IntStream.range(0, rows.size())
                        .filter(index -> DateColumn.looksLikeDate(
                                rows.get(index).cell(date).text()))
                        .max()
                        .orElse(rows.size() - 1)
                + 1;
        rows.subList(end, rows.size())
                .forEach(footer ->
                        findings.warn(Violation.of("BANK.LINE_LEFT_OUT").with("line", footer.line())));
        CsvStatement body = new CsvStatement(headers, headerWidth, rows.subList(0, end), account);
        body.requireNoSurplus();
        body.requireCurrency(unit, layout);
        List<LocalDate> dates = DateColumn.read(
                body.cells(date), Fields.optionalChoice("dateOrder", layout.dateOrder(), DateColumn.DateOrder.class));
        List<Money> amounts = body.amounts(layout, unit);
        List<Integer> details = detailColumns(layout);
        if (details.isEmpty()) {
            findings.warn(Violation.of("BANK.NO_DETAILS"));
        }
        SheetMarks marks = new SheetMarks(body);
        noteColumnsLeftOut(layout, marks, findings);
        List<BankLine> read = IntStream.range(0, end)
                .mapToObj(index -> new BankLine(
                        dates.get(index),
                        amounts.get(index),
                        detailsOf(rows.get(index), details),
                        marks.of(rows.get(index))))
                .toList();
        return new StatementProof(body, read, layout, unit, findings).lines(others);
    }

    /** Those that hold something and that nothing is taken from. */
    private void noteColumnsLeftOut(StatementLayout layout, SheetMarks marks, Findings findings) {
        Set<Integer> used = Stream.of(
                        Stream.of(
                                        layout.dateColumn(),
                                        layout.amountColumn(),
                                        layout.debitColumn(),
                                        layout.creditColumn(),
                                        layout.directionColumn())
                                .flatMap(typed -> column("dateColumn", typed).stream()),
                        detailColumns(layout).stream(),
                        marks.columns(),
                        Stream.of(BankHeaders.BALANCE, BankHeaders.STATE)
                                .flatMap(words -> headerMentioning(words).stream()),
                        Stream.of(BankHeaders.STATUS, BankHeaders.CURRENCY, BankHeaders.FEE)
                                .flatMap(names -> names.in(headers).stream())
                                .map(column -> column - 1))
                .flatMap(columns -> columns)
                .collect(Collectors.toSet());
        IntStream.range(0, headers.size())
                .filter(column -> !used.contains(column)
                        && rows.stream().anyMatch(row -> !row.exactly(column).isBlank()))
                .forEach(column ->
                        findings.leaveOut(Fields.given(headers.get(column)).orElse("#" + (column + 1))));
    }

    private List<Money> amounts(StatementLayout layout, Unit unit) {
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
            return Directions.net(both.subList(0, rows.size()), both.subList(rows.size(), both.size()));
        }
        List<Sheet.Cell> cells = cells(amount.orElseThrow(
                () -> Violation.of("BANK.COLUMN_NEEDED").at("amountColumn").refusal()));
        cells.stream().filter(cell -> cell.text().isEmpty()).findFirst().ifPresent(empty -> {
            throw FileRefusals.onLine("FILE.NOT_AN_AMOUNT", "amount", empty.line(), "");
        });
        List<Money> read = AmountColumn.read(cells, unit, mark);
        return column("directionColumn", layout.directionColumn())
                .map(direction -> Directions.signed(read, cells(direction)))
                .orElse(read);
    }

    /** The file may name its currency in a column, or in the header of the amounts. */
    private void requireCurrency(Unit unit, StatementLayout layout) {
        int amount = column("amountColumn", layout.amountColumn())
                .or(() -> column("creditColumn", layout.creditColumn()))
                .orElse(0);
        Stream<Sheet.Cell> inHeaders = BankHeaders.currenciesIn(headers)
                .flatMap(named -> rows.stream().limit(1).map(row -> new Sheet.Cell(row.line(), named)));
        Stream.concat(
                        inHeaders,
                        new ColumnGuess(this).currencyFor(amount).stream().flatMap(column -> cells(column).stream()))
                .filter(cell -> BankWords.currency(cell.text())
                        .filter(stated -> !stated.equals(unit))
                        .isPresent())
                .findFirst()
                .ifPresent(cell -> {
                    throw FileRefusals.onLine("BANK.OTHER_CURRENCY", "currency", cell.line(), cell.text());
                });
    }

    private static boolean isMovement(Sheet.Row row, List<Integer> status, Optional<Integer> amount) {
        boolean booked = status.stream()
                .noneMatch(column -> BankWords.saysNotBooked(row.cell(column).text()));
        boolean onlyBalance =
                amount.filter(column -> row.cell(column).text().isEmpty()).isPresent()
                        && row.cells().stream().anyMatch(BankWords::mentionsBalance);
        return booked && !onlyBalance;
    }

    /** A cell past the last header means that a separator split something, such as 1,250.00, in two. */
    private void requireNoSurplus() {
        if (BankHeaders.countIn(headers) > 0) {
            for (Sheet.Row row : rows) {
                row.cells().stream()
                        .skip(headerWidth)
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .ifPresent(cell -> {
                            throw FileRefusals.onLine("BANK.TOO_MANY_CELLS", "file", row.line(), cell);
                        });
            }
        }
    }

    Optional<Integer> column(String field, @Nullable String typed) {
        return Fields.given(typed)
                .filter(number -> !number.equals(StatementLayout.NO_COLUMN))
                .map(number -> Fields.within(field, Fields.number(field, number), 1, headers.size()) - 1);
    }

    List<Sheet.Cell> cells(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    private static String detailsOf(Sheet.Row row, List<Integer> columns) {
        return columns.stream()
                .map(column -> row.cell(column).text())
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining(" · "));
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
