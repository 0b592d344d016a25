package org.crewbook.ledger.application.dues;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What one payer owes, or paid.
 *
 * @param planId none for a one-off charge
 * @param plan the same as the text
 * @param payer none for the organisation
 * @param period the first day of its period, or the day on which a one-off charge was made
 * @param reference to quote on a bank transfer
 * @param fee what paying it would still cost on top today; zero once it is no longer owed
 * @param failure the code with which its last payment was refused
 * @param transferId its latest payment
 * @param paid so far, without fees, and without what is held for review
 * @param outstanding the one sum that settles it, with the fee
 * @param payUrl its page, which opens without signing in
 */
@Schema(name = "Charge")
public record ChargeView(
        UUID id,
        @Nullable UUID planId,
        String plan,
        @Nullable PersonName payer,
        LocalDate period,
        String reference,
        Money amount,
        Money fee,
        Charge.Status status,
        @Nullable String failure,
        @Nullable UUID transferId,
        String text,
        @Nullable LocalDate dueOn,
        Money paid,
        Money held,
        Money outstanding,
        String payUrl) {

    @JsonIgnore
    public boolean isOwed() {
        return status == Charge.Status.DUE || status == Charge.Status.IN_ARREARS;
    }

    @JsonIgnore
    public boolean isOverdue() {
        return status == Charge.Status.IN_ARREARS;
    }

    /** Its page within the app. */
    public String payPath() {
        return pathOf(payUrl);
    }

    public static String pathOf(String payUrl) {
        return payUrl.substring(payUrl.lastIndexOf("/pay/"));
    }

    /** What is outstanding in each unit. */
    public static List<Money> totalsOf(List<ChargeView> charges) {
        Map<Unit, Money> totals = new LinkedHashMap<>();
        charges.forEach(charge -> totals.merge(charge.amount().unit(), charge.outstanding(), Money::plus));
        return List.copyOf(totals.values());
    }
}
