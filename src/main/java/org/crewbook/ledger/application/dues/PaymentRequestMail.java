package org.crewbook.ledger.application.dues;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.crewbook.ledger.BankDetails;
import org.crewbook.notifications.OwnMail;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.mail.OutgoingMail;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;

/** Words the request to pay: one mail for all that a person owes, with one sum for each unit. */
record PaymentRequestMail(List<ChargeView> owed, BankDetails bank, String organisation, Wording wording) {

    private static final int MOST_LISTED = 24;

    OwnMail write(String name) {
        List<String> paragraphs = new ArrayList<>(
                List.of(wording.text("request.greeting", name), wording.text("request.lead", organisation)));
        paragraphs.add(owed.stream().limit(MOST_LISTED).map(this::line).collect(Collectors.joining("\n")));
        if (owed.size() > MOST_LISTED) {
            paragraphs.add(wording.text("board.more", owed.size() - MOST_LISTED));
        }
        List<Money> totals = ChargeView.totalsOf(owed);
        totals.forEach(total -> paragraphs.add(howToPay(total)));
        paragraphs.add(wording.text("request.crossed"));
        List<OutgoingMail.Link> links = owed.stream()
                .limit(MOST_LISTED)
                .map(charge -> new OutgoingMail.Link(wording.text("request.open", charge.text()), charge.payUrl()))
                .toList();
        String qrText = totals.stream()
                .flatMap(total -> bank.epcText(total, referenceFor(total)).stream())
                .findFirst()
                .orElse(null);
        boolean overdue = owed.stream().anyMatch(charge -> charge.isOverdue() && charge.dueOn() != null);
        return new OwnMail(
                wording.text(
                        overdue ? "request.subject.overdue" : "request.subject.due",
                        wording.amounts(totals),
                        organisation),
                paragraphs,
                links.get(0),
                new OutgoingMail.Options(true, null, links.subList(1, links.size()), qrText, false));
    }

    private String line(ChargeView charge) {
        String what = charge.planId() == null
                ? charge.text()
                : wording.text("request.forPeriod", charge.text(), charge.period());
        String sum = charge.fee().isZero()
                ? wording.money(charge.outstanding())
                : wording.text("request.withFee", charge.outstanding(), charge.fee());
        if (charge.dueOn() == null) {
            return wording.text("request.line.now", what, sum);
        }
        return wording.text(
                charge.isOverdue() ? "request.line.overdue" : "request.line.due", what, sum, charge.dueOn());
    }

    /** One transfer of the total pays them all, since what the oldest does not need goes to the others. */
    private String howToPay(Money total) {
        if (!bank.saysWhereToPay() || Unit.findCurrency(total.unit().code()).isEmpty()) {
            return wording.text("request.askTreasurer", total, referenceFor(total));
        }
        return String.join(
                "\n",
                wording.text("request.transfer", total),
                bank.asText(),
                wording.text("request.reference", referenceFor(total)));
    }

    private String referenceFor(Money total) {
        return owed.stream()
                .filter(charge -> charge.amount().unit().equals(total.unit()))
                .findFirst()
                .orElseThrow()
                .reference();
    }
}
