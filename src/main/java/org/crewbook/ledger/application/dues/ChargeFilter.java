package org.crewbook.ledger.application.dues;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.UUID;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.SearchText;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/** Which charges a list holds and in what order, as its address says it: the same for the pages and the API. */
public record ChargeFilter(
        @Parameter(description = "Words from the payer's name or number, the text or the reference") @Nullable
        String q,

        @Parameter(description = "true: only what is due or in arrears") @Nullable
        String unpaid,

        @Parameter(description = "DUE, IN_ARREARS, PAID, WAIVED or IN_REVIEW; or UNPAID") @Nullable
        String status,

        @Nullable String planId,

        @Parameter(description = "The first day of a period") @Nullable
        String period,

        @Nullable String personId,

        @Parameter(
                description =
                        "payer, text, dueOn or amount, with - before it for downwards; or latest, by period and then payer")
        @Nullable
        String sort) {

    public static final ChargeFilter ALL = new ChargeFilter(null, null, null, null, null, null, null);
    public static final ChargeFilter UNPAID = ALL.withStatus("UNPAID");
    static final String LATEST = "latest";
    static final String OWED = "c.status IN ('DUE', 'IN_ARREARS')";

    private static final String MATCHES = """
            c.reference ILIKE :typed OR c.title ILIKE :typed OR c.plan_id IN (SELECT id FROM payment_plan WHERE name ILIKE :typed)
            OR c.person_id IN (SELECT id FROM person WHERE name_folded LIKE :folded OR member_number ILIKE :typed)""";

    public static ChargeFilter matching(SearchText text) {
        return new ChargeFilter(String.join(" ", text.words()), null, null, null, null, null, null);
    }

    public ChargeFilter withStatus(String wanted) {
        return new ChargeFilter(q, unpaid, wanted, planId, period, personId, sort);
    }

    /** A table reads best with the latest period first, and by name within it. */
    public ChargeFilter latestFirstUnlessSorted() {
        return new ChargeFilter(
                q, unpaid, status, planId, period, personId, Fields.given(sort).orElse(LATEST));
    }

    public ChargeFilter ofPlan(UUID id) {
        return new ChargeFilter(q, unpaid, status, id.toString(), period, personId, sort);
    }

    <T> Listing<T> narrow(Listing<T> charges) {
        if ("UNPAID".equals(status)
                || Fields.given(unpaid).filter(value -> !value.equals("false")).isPresent()) {
            charges.where(OWED);
        }
        return charges.matching(SearchText.of(q), MATCHES)
                .where(
                        "c.status = :status",
                        "status",
                        "UNPAID".equals(status)
                                ? null
                                : Fields.optionalChoice("status", status, Charge.Status.class)
                                        .orElse(null))
                .where(
                        "c.plan_id = :plan",
                        "plan",
                        Fields.given(planId)
                                .map(id -> Fields.uuid("planId", id))
                                .orElse(null))
                .where(
                        "c.period_on = :period",
                        "period",
                        Fields.optionalDate("period", period).orElse(null))
                .where("c.person_id = :person", "person", PersonId.chosen("personId", personId));
    }
}
