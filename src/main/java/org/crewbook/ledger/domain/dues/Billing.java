package org.crewbook.ledger.domain.dues;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.transfer.FundsTransferService;
import org.crewbook.ledger.domain.transfer.ProposedTransfer;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.References;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;

/** Charges a plan's periods and collects them. A charge is paid by an ordinary transfer, so every rule applies to it. */
@DomainService
public class Billing {

    private final ChargeRepository charges;
    private final FundsTransferService fundsTransfer;
    private final Clock clock;

    public Billing(ChargeRepository charges, FundsTransferService fundsTransfer, Clock clock) {
        this.charges = charges;
        this.fundsTransfer = fundsTransfer;
        this.clock = clock;
    }

    /** Makes the charges of every period that has begun, each for whoever was a payer on its first day. */
    public List<Charge> chargeDue(Plan plan, Function<LocalDate, List<Payer>> payersOn, LocalDate today) {
        List<Charge> made = new ArrayList<>();
        Set<String> references = new HashSet<>();
        for (Optional<LocalDate> period = plan.takeDuePeriod(today);
                period.isPresent();
                period = plan.takeDuePeriod(today)) {
            for (Payer payer : payersOn.apply(period.get())) {
                String reference =
                        References.unused(tried -> !references.add(tried) || charges.existsByReference(tried));
                made.add(charges.save(new Charge(plan, payer, period.get(), reference)));
            }
        }
        return made;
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

    /** Pays a charge, or refuses with the reason why it cannot be paid. */
    public Transfer collect(Charge charge, Plan plan, Optional<Account> from, Account to, PersonId by) {
        charge.requireOwed();
        Account source = from.orElseThrow(() -> Violation.of("CHARGE.NO_ACCOUNT")
                .with("currency", to.unit().code())
                .refusal());
        Memo memo = new Memo(by, clock.instant(), plan.name() + " " + charge.period());
        Transfer transfer = fundsTransfer.transfer(
                new ProposedTransfer(source, to, charge.amountIn(to.unit()), false, memo), terms -> {});
        charge.paidBy(transfer);
        return transfer;
    }

    /** The plan collects by itself, on its author's authority. A refusal puts the charge in arrears. */
    public Optional<Transfer> tryToCollect(
            Charge charge, Plan plan, Optional<Account> from, Account to, LocalDate today) {
        charge.requireOwed();
        try {
            Transfer transfer = collect(charge, plan, from, to, plan.author());
            transfer.attributeTo(plan.id());
            return Optional.of(transfer);
        } catch (Refusal refusal) {
            charge.failed(refusal.code(), today);
            return Optional.empty();
        }
    }
}
