package org.crewbook.books.application;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Chart;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Refusal;
import org.crewbook.sheets.ForeignFormat;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Vocabulary;
import org.springframework.stereotype.Component;

/** Reads a chart of accounts from a sheet whose first columns are code and name, with the type in any later one. */
@Component
public class ChartSheet {

    public static final int MEGABYTES = 1;

    /** As other programs call them, in French and German too. */
    private static final Map<String, AccountType> OTHER_WORDS = Map.of(
            "assets",
            AccountType.ASSET,
            "actif",
            AccountType.ASSET,
            "aktiv",
            AccountType.ASSET,
            "liabilities",
            AccountType.LIABILITY,
            "passif",
            AccountType.LIABILITY,
            "passiv",
            AccountType.LIABILITY,
            "revenue",
            AccountType.INCOME,
            "produit",
            AccountType.INCOME,
            "expenses",
            AccountType.EXPENSE,
            "charge",
            AccountType.EXPENSE);

    /** An account, and the line of the file that it is on. */
    public record Row(long line, String code, String name, AccountType type) {}

    private final Wordings wordings;

    ChartSheet(Wordings wordings) {
        this.wordings = wordings;
    }

    /** Rows above the first that has a type are a title and a header. */
    public List<Row> read(byte[] file) {
        Map<String, AccountType> types = typesByWord();
        List<Row> rows = new ArrayList<>();
        for (Sheet.Row row : ForeignFormat.naming(
                file,
                () -> Sheet.of(file, null, Chart.MOST_ACCOUNTS, cells -> 0).rows())) {
            Optional<AccountType> type = row.cells().stream()
                    .skip(2)
                    .map(Vocabulary::plain)
                    .flatMap(word -> Stream.ofNullable(types.get(word)))
                    .findFirst();
            if (type.isEmpty() && (!rows.isEmpty() || row.cell(0).text().matches("\\d+"))) {
                throw FileRefusals.onLine(
                        "BOOKS.NOT_A_TYPE", "file", row.line(), row.cell(2).text());
            }
            try {
                type.ifPresent(found -> rows.add(new Row(
                        row.line(),
                        BookAccount.CODE.accept(row.cell(0).text()),
                        BookAccount.NAME.accept(row.cell(1).text()),
                        found)));
            } catch (Refusal cause) {
                throw FileRefusals.because(row.line(), cause);
            }
        }
        if (rows.isEmpty()) {
            throw FileRefusals.of("BOOKS.NO_ACCOUNTS");
        }
        return rows;
    }

    private Map<String, AccountType> typesByWord() {
        Map<String, AccountType> types = new HashMap<>(OTHER_WORDS);
        for (AccountType type : AccountType.values()) {
            types.put(Vocabulary.plain(type.name()), type);
            Languages.ALL.forEach(language ->
                    types.putIfAbsent(Vocabulary.plain(wordings.in(language).text("books.type." + type)), type));
        }
        return types;
    }
}
