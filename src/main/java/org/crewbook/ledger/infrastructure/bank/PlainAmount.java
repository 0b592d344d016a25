package org.crewbook.ledger.infrastructure.bank;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.sheets.AmountColumn;
import org.crewbook.sheets.Sheet;

/** An amount as machines write it: no thousands are marked, so a point or a comma comes before the decimals. */
final class PlainAmount {

    private static final Pattern SHAPE = Pattern.compile("[+-]?(\\d{1,30}[.,]?\\d{0,20}|[.,]\\d{1,20})");

    private PlainAmount() {}

    static Money of(String written, long line, Unit unit) {
        if (!SHAPE.matcher(written).matches()) {
            throw FileRefusals.onLine("FILE.NOT_AN_AMOUNT", "amount", line, written);
        }
        String plain =
                new BigDecimal(written.replace(',', '.')).stripTrailingZeros().toPlainString();
        return AmountColumn.read(
                        List.of(new Sheet.Cell(line, plain)), unit, Optional.of(AmountColumn.DecimalMark.POINT))
                .get(0);
    }
}
