package org.crewbook.ledger.domain.dues;

import java.math.RoundingMode;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.PostingPurpose;
import org.crewbook.ledger.domain.policy.RuleBook;
import org.crewbook.ledger.domain.transfer.FundsTransferService;
import org.crewbook.ledger.domain.transfer.ProposedTransfer;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;

/** Pays charges. Each payment is an ordinary transfer, so every limit and review applies to it, and no charge is ever overpaid. */
@DomainService
public class DebtCollection {

    private final ChargePaymentRepository payments;
    private final FundsTransferService fundsTransfer;
    private final RuleBook ruleBook;
    private final Clock clock;

    public DebtCollection(
            ChargePaymentRepository payments, FundsTransferService fundsTransfer, RuleBook ruleBook, Clock clock) {
        this.payments = payments;
        this.fundsTransfer = fundsTransfer;
        this.ruleBook = ruleBook;
        this.clock = clock;
    }

    /** The one sum that settles it: what is left of its amount and of its fee. */
    public Money outstanding(Charge charge) {
        return charge.remaining().plus(feeLeft(charge));
    }

    /** Pays all that is left, or refuses with the reason why it cannot. */
    public Transfer collect(Charge charge, Optional<Account> from, Account to, PersonId by) {
        charge.requireOwed();
        Account source = from.orElseThrow(() -> Violation.of("CHARGE.NO_ACCOUNT")
                .with("currency", to.unit().code())
                .refusal());
        return pay(charge, source, to, outstanding(charge), new Arrival(by, null, null))
                .orElseThrow();
    }

    /**
     * The daily attempt, on its author's authority. It leaves alone what came for something else, and before the charge's
     * date it draws on no overdraft. A refusal after that date puts the charge in arrears.
     */
    public Optional<Transfer> tryToCollect(
            Charge charge, Optional<Account> from, Account to, Money earmarked, LocalDate today) {
        charge.requireOwed();
        try {
            from.ifPresent(source -> {
                Money spared = charge.isOverdueOn(today) ? earmarked : earmarked.plus(source.creditLimit());
                Refusal.ifAny(
                        spared.isZero()
                                ? List.of()
                                : source.shortfallFor(outstanding(charge).plus(spared)));
            });
            Transfer transfer = collect(charge, from, to, charge.author());
            charge.planId().ifPresent(transfer::attributeTo);
            return Optional.of(transfer);
        } catch (Refusal refusal) {
            charge.failed(refusal.code(), today);
            return Optional.empty();
        }
    }

    /**
     * Spends up to so much on it. A part is split between the amount and the fee in proportion, so what is outstanding falls by
     * just what was spent. Nothing moves if the sum is too small to split.
     */
    public Optional<Transfer> pay(Charge charge, Account from, Account to, Money most, Arrival arrival) {
        return propose(charge, from, to, most, arrival).map(proposal -> {
            Transfer transfer = fundsTransfer.transfer(proposal, terms -> {});
            charge.take(payments.save(new ChargePayment(
                    charge, transfer, proposal.amount(), proposal.feeShare().orElseThrow(), arrival.depositId())));
            return transfer;
        });
    }

    /** Refuses whatever {@link #pay} would, and moves nothing. */
    public void check(Charge charge, Account from, Account to, Money most, PersonId by) {
        propose(charge, from, to, most, new Arrival(by, null, null)).ifPresent(fundsTransfer::quote);
    }

    /** Counts a transfer that someone made themselves towards the charges, in their order, as far as it goes. Returns those that it pays. */
    public List<Charge> credit(Transfer transfer, Account to, List<Charge> charges) {
        Money left = transfer.creditedIn(to.unit());
        Money fee = transfer.amount().unit().equals(to.unit())
                ? transfer.cost().minus(transfer.amount())
                : Money.zero(to.unit());
        List<Charge> credited = new ArrayList<>();
        for (Charge charge : charges) {
            if (left.isPositive() && charge.isOwed() && charge.toId().equals(to.id())) {
                Money part = left.atMost(charge.remaining());
                charge.take(payments.save(new ChargePayment(
                        charge, transfer, part, credited.isEmpty() ? fee : Money.zero(to.unit()), null)));
                credited.add(charge);
                left = left.minus(part);
            }
        }
        return credited;
    }

    public void approve(Charge charge, ChargePayment payment) {
        charge.noteApproved(payment);
        payment.noteApproved();
    }

    /** Its transfer was declined or reversed. */
    public void undo(Charge charge, ChargePayment payment, Charge.Afterwards afterwards, LocalDate today) {
        charge.giveBack(payment, afterwards, today);
        payments.delete(payment);
    }

    public static PostingPurpose purposeOf(Charge charge, Account to) {
        if (to.owner() != null || charge.person().isEmpty()) {
            return PostingPurpose.GENERAL;
        }
        return charge.planId().isPresent() ? PostingPurpose.DUES : PostingPurpose.CHARGE;
    }

    private Optional<ProposedTransfer> propose(Charge charge, Account from, Account to, Money most, Arrival arrival) {
        charge.requireOwed();
        Money outstanding = outstanding(charge);
        Money spent = most.atMost(outstanding);
        Money part = new Money(
                spent.amount()
                        .multiply(charge.remaining().amount())
                        .divide(outstanding.amount(), spent.unit().decimals(), RoundingMode.DOWN),
                spent.unit());
        Memo memo = new Memo(arrival.by(), clock.instant(), charge.note())
                .forPurpose(purposeOf(charge, to))
                .on(arrival.day());
        return Optional.of(part)
                .filter(Money::isPositive)
                .map(amount -> new ProposedTransfer(from, to, amount, false, memo, Optional.of(spent.minus(amount))));
    }

    private Money feeLeft(Charge charge) {
        return charge.feeLeft(ruleBook.rulesOf(charge.amount().unit()));
    }
}
