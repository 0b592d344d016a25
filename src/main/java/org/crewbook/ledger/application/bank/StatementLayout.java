package org.crewbook.ledger.application.bank;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.Fields;
import org.crewbook.sheets.HeadedSheet;
import org.jspecify.annotations.Nullable;

/**
 * How to read a bank's CSV file. Columns are counted from 1. Whatever is left out is worked out from the file.
 *
 * @param directionColumn says whether an unsigned amount is a debit or a credit
 */
public record StatementLayout(
        @Nullable String dateColumn,
        @Nullable String amountColumn,
        @Nullable String debitColumn,
        @Nullable String creditColumn,
        @Nullable String directionColumn,

        @Parameter(description = "Several, separated by commas") @Nullable
        String detailColumns,

        @Parameter(description = "DMY, MDY or YMD") @Nullable
        String dateOrder,

        @Parameter(description = "POINT or COMMA") @Nullable String decimalMark,

        @Parameter(description = "For a file that is not Unicode, such as windows-1254") @Nullable
        String encoding,

        @Parameter(description = "AS_WRITTEN, or FLIPPED where what was spent is positive") @Nullable
        String signs) {

    /** Which way a file's signs run. */
    public enum Signs {
        AS_WRITTEN,
        FLIPPED
    }

    private static final int EARLY_PARTS = 9;

    /** Says that there is no such column, where leaving it out would have one looked for. */
    public static final String NO_COLUMN = HeadedSheet.NO_COLUMN;

    public static final StatementLayout UNKNOWN = parse("||||||||");

    static StatementLayout parse(String stored) {
        List<String> parts = List.of(stored.split("\\|", -1));
        return new StatementLayout(
                parts.get(0),
                parts.get(1),
                parts.get(2),
                parts.get(3),
                parts.get(4),
                parts.get(5),
                parts.get(6),
                parts.get(7),
                parts.get(8),
                parts.size() == EARLY_PARTS ? "" : parts.get(EARLY_PARTS));
    }

    /** One that was stored before columns were told by their values gains the texts that it missed. */
    static StatementLayout parse(String stored, StatementLayout likely) {
        StatementLayout layout = parse(stored).withDirectionOf(likely);
        boolean early = stored.split("\\|", -1).length == EARLY_PARTS;
        return early ? layout.with(layout.directionColumn, layout.detailColumns + "," + likely.detailColumns) : layout;
    }

    /** A direction shows only once a file has money going out, so a layout without one takes it from a later file. */
    public StatementLayout withDirectionOf(StatementLayout likely) {
        boolean lacks = Fields.given(directionColumn)
                .filter(column -> !column.equals(NO_COLUMN))
                .isEmpty();
        boolean shows =
                Fields.given(likely.directionColumn).isPresent() && Objects.equals(amountColumn, likely.amountColumn);
        return lacks && shows ? with(likely.directionColumn, detailColumns) : this;
    }

    private StatementLayout with(@Nullable String direction, @Nullable String details) {
        return new StatementLayout(
                dateColumn,
                amountColumn,
                debitColumn,
                creditColumn,
                direction,
                details,
                dateOrder,
                decimalMark,
                encoding,
                signs);
    }

    /** The three columns of the amount go together: one choice among them replaces all of the other's. */
    StatementLayout over(StatementLayout other) {
        StatementLayout amounts = Stream.of(amountColumn, debitColumn, creditColumn)
                        .anyMatch(column -> Fields.given(column).isPresent())
                ? this
                : other;
        return new StatementLayout(
                either(dateColumn, other.dateColumn),
                amounts.amountColumn,
                amounts.debitColumn,
                amounts.creditColumn,
                either(directionColumn, amounts.directionColumn),
                either(detailColumns, other.detailColumns),
                either(dateOrder, other.dateOrder),
                either(decimalMark, other.decimalMark),
                either(encoding, other.encoding),
                either(signs, other.signs));
    }

    String stored() {
        return Stream.of(
                        dateColumn,
                        amountColumn,
                        debitColumn,
                        creditColumn,
                        directionColumn,
                        detailColumns,
                        dateOrder,
                        decimalMark,
                        encoding,
                        signs)
                .map(part -> Fields.given(part).orElse("").replaceAll("[^\\w,-]", ""))
                .collect(Collectors.joining("|"));
    }

    private static @Nullable String either(@Nullable String first, @Nullable String second) {
        return Fields.given(first).orElse(second);
    }

    StatementLayout withoutSigns() {
        return new StatementLayout(
                dateColumn,
                amountColumn,
                debitColumn,
                creditColumn,
                directionColumn,
                detailColumns,
                dateOrder,
                decimalMark,
                encoding,
                null);
    }
}
