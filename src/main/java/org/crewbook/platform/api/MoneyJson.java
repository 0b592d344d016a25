package org.crewbook.platform.api;

import io.swagger.v3.oas.annotations.media.Schema;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;

/** Money as the API writes it. The value is a string, so that no client reads it into a float. */
@Schema(name = "Money")
public record MoneyJson(
        @Schema(example = "12.50", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        String value,

        @Schema(example = "USD", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        String currency) {

    static MoneyJson of(Money money) {
        return new MoneyJson(money.amount().toPlainString(), money.unit().code());
    }

    public static Money read(String field, @Nullable MoneyJson sent, UnitService units) {
        MoneyJson money = Fields.required(field, sent);
        return Money.parse(field, money.value(), units.require(field + ".currency", money.currency()));
    }
}
