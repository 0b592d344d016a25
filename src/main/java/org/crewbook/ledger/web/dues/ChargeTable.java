package org.crewbook.ledger.web.dues;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crewbook.ledger.BankDetailsService;
import org.crewbook.ledger.application.dues.ChargeFilter;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Puts a table of charges, with its filters and totals, on a page. */
@Component
class ChargeTable {

    private final ChargeQueries charges;
    private final BankDetailsService bankDetails;

    ChargeTable(ChargeQueries charges, BankDetailsService bankDetails) {
        this.charges = charges;
        this.bankDetails = bankDetails;
    }

    ModelAndView page(String template, Actor reader, ChargeFilter filter, Paging paging, PageContext context) {
        Wording wording = context.wording();
        List<Choice> statuses = new ArrayList<>(List.of(
                new Choice("", wording.text("charge.anyStatus")), new Choice("UNPAID", wording.text("charge.unpaid"))));
        statuses.addAll(Choice.ofAll(Charge.Status.values(), "charge.status.", wording));
        return AccountLabels.page(template, context)
                .addObject("filter", filter)
                .addObject("statuses", statuses)
                .addObject("charges", charges.list(reader, filter.latestFirstUnlessSorted(), paging))
                .addObject("charged", charges.totalCharged(reader, filter))
                .addObject("outstanding", charges.totalOutstanding(reader, filter))
                .addObject("remindQuery", queryOf(filter))
                .addObject("hasBankDetails", bankDetails.current().saysWhereToPay());
    }

    private static String queryOf(ChargeFilter filter) {
        Map<String, Optional<String>> parts = Map.of(
                "q",
                Fields.given(filter.q()),
                "status",
                Fields.given(filter.status()),
                "planId",
                Fields.given(filter.planId()),
                "period",
                Fields.given(filter.period()),
                "personId",
                Fields.given(filter.personId()));
        return new TreeMap<>(parts)
                .entrySet().stream()
                        .flatMap(
                                part -> part
                                        .getValue()
                                        .map(value -> part.getKey() + "=" + URLEncoder.encode(value, UTF_8))
                                        .stream())
                        .collect(Collectors.joining("&"));
    }
}
