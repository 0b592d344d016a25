package org.crewbook.ledger.domain.dues;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.crewbook.ledger.domain.Account;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.References;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;

/** Makes charges: for each period of a plan, or once. */
@DomainService
public class Billing {

    private final ChargeRepository charges;

    public Billing(ChargeRepository charges) {
        this.charges = charges;
    }

    /** Makes the charges of every period that has begun, each for whoever was a payer on its first day. */
    public List<Charge> chargeDue(Plan plan, Function<LocalDate, List<Payer>> payersOn, LocalDate today) {
        List<Charge> made = new ArrayList<>();
        Set<String> references = new HashSet<>();
        for (Optional<LocalDate> period = plan.takeDuePeriod(today);
                period.isPresent();
                period = plan.takeDuePeriod(today)) {
            ChargeOrigin origin = plan.originFor(period.get());
            for (Payer payer : payersOn.apply(period.get())) {
                made.add(charges.save(new Charge(origin, payer, plan.takeAmountFor(payer), newReference(references))));
            }
        }
        return made;
    }

    public List<Charge> chargeOnce(
            ChargeTerms terms, List<Payer> payers, Account to, PersonId author, LocalDate today) {
        Refusal.ifAny(to.obstaclesToReceiving(terms.amount().unit(), Subject.PAYEE));
        if (payers.isEmpty()) {
            throw Violation.of("CHARGE.NOBODY").refusal();
        }
        ChargeOrigin origin = new ChargeOrigin(
                null, terms.text(), null, to.id(), author, today, terms.dueOn().orElse(null));
        Set<String> references = new HashSet<>();
        return payers.stream()
                .map(payer -> charges.save(new Charge(origin, payer, terms.amount(), newReference(references))))
                .toList();
    }

    public void reprice(Plan plan, Money price, LocalDate today) {
        if (!price.unit().equals(plan.amount().unit())) {
            throw Violation.of("PLAN.OTHER_CURRENCY")
                    .about(Subject.AMOUNT)
                    .with("currency", plan.amount().unit().code())
                    .refusal();
        }
        if (!price.requirePositive("amount").equals(plan.amount())) {
            plan.reprice(
                    price,
                    plan.lastCharged()
                            .map(period -> charges.payersOf(plan.id(), period))
                            .orElse(List.of()),
                    today);
        }
    }

    private String newReference(Set<String> justMade) {
        return References.unused(tried -> !justMade.add(tried) || charges.existsByReference(tried));
    }
}
