package org.crewbook.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.application.dues.ChargeFilter;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.ledger.application.dues.ChargeView;
import org.crewbook.ledger.application.dues.PlanQueries;
import org.crewbook.notifications.Debtors;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Tells other modules what people owe. */
@Service
public class Debts implements Debtors {

    /** A charge that is still to be paid. */
    public record Debt(
            UUID id,
            String text,
            Money outstanding,
            @Nullable LocalDate dueOn,
            boolean overdue,
            String payUrl) {

        /** Its page within the app. */
        public String payPath() {
            return ChargeView.pathOf(payUrl);
        }
    }

    private final ChargeQueries charges;

    private final PlanQueries plans;

    Debts(ChargeQueries charges, PlanQueries plans) {
        this.plans = plans;
        this.charges = charges;
    }

    /** Oldest first; nothing, if the reader may not see that person's money. */
    public List<Debt> of(Actor reader, PersonId payer) {
        return MoneyAccess.covers(reader, payer)
                ? charges.owedBy(payer).stream()
                        .map(charge -> new Debt(
                                charge.id(),
                                charge.text(),
                                charge.outstanding(),
                                charge.dueOn(),
                                charge.isOverdue(),
                                charge.payUrl()))
                        .toList()
                : List.of();
    }

    /** Whether there are dues or standing orders that the reader may see. */
    public boolean hasPlans(Actor reader) {
        return !plans.plans(reader, new Paging(1, null).uncounted()).items().isEmpty();
    }

    public String payUrlOf(UUID chargeId) {
        return charges.charge(chargeId).payUrl();
    }

    @Override
    public List<PersonId> all() {
        return charges.debtors(ChargeFilter.UNPAID);
    }

    @Override
    public Optional<Owed> owedBy(PersonId person) {
        List<ChargeView> owed = charges.owedBy(person);
        return owed.stream().findFirst().map(oldest -> new Owed(ChargeView.totalsOf(owed), oldest.payUrl()));
    }
}
