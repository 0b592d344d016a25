package org.crewbook.shifts.web.hours;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The form that turns hours into money, to pay or to charge it.
 *
 * @param start with {@code end}, the days whose hours are paid
 * @param on a day of the period that is charged for
 */
record RateForm(
        @Nullable String start,
        @Nullable String end,
        @Nullable String on,
        @Nullable String fundId,
        @Nullable String rate) {

    UUID fund() {
        return Fields.uuid("fundId", fundId);
    }

    static List<Choice> menuOf(List<Holdings.Holding> funds, Wording wording) {
        Stream<Choice> choices = funds.stream()
                .map(fund ->
                        new Choice(fund.accountId().toString(), fund.name() + " · " + wording.money(fund.balance())));
        return funds.size() == 1
                ? choices.toList()
                : Choice.menu(wording.text("account.choose"), choices, wording.language());
    }
}
