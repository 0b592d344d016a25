package org.crewbook.ledger.infrastructure.bank;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.bank.AccountNumbers;
import org.crewbook.ledger.domain.bank.LineMarks;
import org.crewbook.sheets.Sheet;

/** Finds the columns of a sheet that hold the account's own IBAN, the other side's, and the bank's id for a payment. */
final class SheetMarks {

    private static final Pattern OWN = Pattern.compile(
            "auftrag(?!geber)|^iban/bban|^(own |my )?(rekening(nummer)?|account( number)?|konto|compte|cuenta|conto)$");
    private static final Pattern ID = Pattern.compile(
            "^(transaction |txn |trans |transaktions-?|transactie)?(id|identifier)$|^volgnr|^fitid$|^transaktionscode$");
    private static final Pattern IBAN_IN_TEXT =
            Pattern.compile("\\b[A-Z]{2}\\d\\d(?: ?[A-Z0-9]{4}){2,7}(?: ?[A-Z0-9]{1,3})?\\b");

    private final CsvStatement table;
    private final Optional<Integer> own;
    private final Optional<Integer> party;
    private final Optional<Integer> id;

    SheetMarks(CsvStatement table) {
        this.table = table;
        List<Integer> ibans = IntStream.range(0, table.headers().size())
                .boxed()
                .filter(this::holdsIbans)
                .toList();
        this.own = ibans.stream()
                .filter(column -> BankHeaders.mentions(OWN, table.headers().get(column)) && isAlwaysFilled(column))
                .findFirst()
                .filter(column -> ibans.size() > 1 || (table.rows().size() > 1 && isConstant(column)));
        this.party = ibans.stream()
                .filter(column -> !own.equals(Optional.of(column))
                        && !(isConstant(column)
                                && BankHeaders.mentions(OWN, table.headers().get(column))))
                .findFirst()
                .filter(column -> ibans.size() == (own.isPresent() ? 2 : 1));
        this.id = table.headerMentioning(ID).filter(column -> !onlyCountsRows(column));
    }

    static String ibanAmong(List<Sheet.Row> rows) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> IBAN_IN_TEXT.matcher(cell).results())
                .map(MatchResult::group)
                .filter(AccountNumbers::looksLikeIban)
                .findFirst()
                .orElse("");
    }

    LineMarks of(Sheet.Row row) {
        String other = textIn(row, party);
        return LineMarks.NONE
                .ofAccount(own.isPresent() ? textIn(row, own) : table.account())
                .withParty(AccountNumbers.looksLikeIban(other) ? other : "")
                .withId(textIn(row, id));
    }

    Stream<Integer> columns() {
        return Stream.of(own, party, id).flatMap(Optional::stream);
    }

    private boolean holdsIbans(int column) {
        List<String> filled = table.rows().stream()
                .limit(ColumnValues.SAMPLE)
                .map(row -> row.exactly(column).strip())
                .filter(text -> !text.isEmpty())
                .toList();
        return 2 * filled.stream().filter(AccountNumbers::looksLikeIban).count() > filled.size();
    }

    private boolean isAlwaysFilled(int column) {
        return table.rows().stream()
                .allMatch(row -> AccountNumbers.looksLikeIban(row.cell(column).text()));
    }

    private boolean isConstant(int column) {
        return table.rows().stream()
                        .map(row -> row.cell(column).text())
                        .distinct()
                        .count()
                == 1;
    }

    /** Such numbers begin again in every file. */
    private boolean onlyCountsRows(int column) {
        List<String> values = table.cells(column).stream().map(Sheet.Cell::text).toList();
        return values.contains("1") && values.stream().allMatch(value -> value.matches("\\d{1,5}"));
    }

    private static String textIn(Sheet.Row row, Optional<Integer> column) {
        return column.map(index -> row.cell(index).text()).orElse("");
    }
}
