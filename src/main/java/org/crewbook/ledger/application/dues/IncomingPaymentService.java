package org.crewbook.ledger.application.dues;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.ledger.ExpectedPayments;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.CashOrder;
import org.crewbook.ledger.application.report.EntryView;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.ledger.domain.dues.Arrival;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.ChargeRepository;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer records money that a member has brought or sent. It goes into the member's own account, and pays what they owe from there. */
@Service
@Transactional
public class IncomingPaymentService {

    /**
     * What was recorded.
     *
     * @param deposit reversing it undoes all of this
     */
    public record Received(ChargeView charge, UUID accountId, EntryView deposit) {}

    /** Money for a charge. With no amount it is all that is outstanding, and with no date it came today. */
    public record Payment(MoneySource via, Optional<Money> amount, Optional<LocalDate> date) {

        /** A card payment is never recorded by hand. */
        public static Payment typed(@Nullable String via, Supplier<Optional<Money>> amount, @Nullable String date) {
            Checks checks = new Checks();
            Payment payment = new Payment(
                    checks.attempt(
                            () -> switch (Fields.filled("via", via)) {
                                case "CASH" -> MoneySource.CASH;
                                case "BANK" -> MoneySource.BANK;
                                default ->
                                    throw Violation.of("FIELD.NOT_ONE_OF")
                                            .at("via")
                                            .with("choices", "CASH, BANK")
                                            .refusal();
                            },
                            MoneySource.CASH),
                    checks.attempt(amount, Optional.empty()),
                    checks.attempt(() -> Fields.optionalDate("date", date), Optional.empty()));
            checks.refuseIfAny();
            return payment;
        }
    }

    private final ChargeRepository charges;
    private final DebtSettlement debts;
    private final AccountService cash;
    private final AccountRepository accounts;
    private final AccountQueries accountQueries;

    private final ChargeQueries queries;

    private final AwaitedOrders orders;

    IncomingPaymentService(
            ChargeRepository charges,
            DebtSettlement debts,
            AccountService cash,
            AccountRepository accounts,
            AccountQueries accountQueries,
            ChargeQueries queries,
            AwaitedOrders orders) {
        this.charges = charges;
        this.debts = debts;
        this.cash = cash;
        this.accounts = accounts;
        this.accountQueries = accountQueries;

        this.queries = queries;

        this.orders = orders;
    }

    /** Given what a page showed as outstanding, it refuses if that has changed: another treasurer may have recorded the same money. */
    public Received receive(Actor actor, UUID chargeId, Payment payment, Optional<Money> shown) {
        actor.require(Role.TREASURER);
        List<Charge> owed = debts.lockOwed(Optional.of(chargeId), charges.payerOf(chargeId));
        Charge charge = lockOwed(chargeId);
        Money outstanding = debts.outstanding(charge);
        if (shown.isPresent() && !shown.get().equals(outstanding)) {
            throw Violation.of("CHARGE.CHANGED")
                    .with("outstanding", outstanding)
                    .refusal();
        }

        CashOrder order = new CashOrder(
                CashMovement.DEPOSIT,
                payment.amount().orElse(outstanding),
                Memo.NOTE.shorten(charge.reference() + " " + charge.title()),
                payment.via(),
                payment.date().orElse(null),
                Filing.NONE);
        UUID accountId = debts.accountFor(charge);
        EntryView deposit = cash.recordSilently(actor, accountId, order);
        debts.requirePayable(charge, accounts.lock(accountId).orElseThrow(), order.amount(), actor.id());
        settle(actor, owed, accountId, deposit, order.amount());
        return new Received(queries.charge(chargeId), accountId, deposit);
    }

    /** For a bank line that pays a charge or an order, and is recorded even if that cannot be paid. */
    public EntryView depositFor(Actor actor, UUID debtId, CashOrder order) {
        return orders.hold(debtId)
                .map(awaited -> depositForOrder(actor, awaited, order))
                .orElseGet(() -> depositForCharge(actor, debtId, order));
    }

    /** Records a deposit or a withdrawal. A deposit settles what the account's owner owes, beginning with what its note quotes. */
    public EntryView record(Actor actor, UUID accountId, CashOrder order) {
        actor.require(Role.TREASURER);
        if (order.movement() == CashMovement.WITHDRAWAL) {
            return cash.record(actor, accountId, order);
        }
        Optional<PersonId> owner = ownerOf(actor, accountId);
        Optional<ExpectedPayments.Expected> quoted = orders.holdQuoted(order, owner);
        List<Charge> owed = debts.lockOwed(requireNonNullElse(order.note(), ""), owner);
        EntryView deposit = cash.recordSilently(actor, accountId, order);
        settle(actor, owed, accountId, deposit, afterOrder(actor, quoted, accountId, order.amount()));
        return deposit;
    }

    /** What the payer already has may make up a short payment. */
    private EntryView depositForCharge(Actor actor, UUID chargeId, CashOrder order) {
        List<Charge> owed = debts.lockOwed(Optional.of(chargeId), charges.payerOf(chargeId));
        Charge charge = lockOwed(chargeId);
        UUID accountId = debts.accountFor(charge);
        EntryView deposit = cash.recordSilently(actor, accountId, order);
        Money outstanding = debts.outstanding(charge);
        boolean madeUp = outstanding.exceeds(order.amount())
                && !outstanding.exceeds(orders.freeIn(accounts.lock(accountId).orElseThrow()));
        settle(actor, owed, accountId, deposit, madeUp ? outstanding : order.amount());
        return deposit;
    }

    private EntryView depositForOrder(Actor actor, ExpectedPayments.Expected awaited, CashOrder order) {
        String note = Memo.NOTE.shorten(awaited.reference() + " " + order.note());
        List<Charge> owed = debts.lockOwed(note, Optional.of(awaited.payer().id()));
        UUID accountId = debts.accountFor(awaited.payer().id(), awaited.amount().unit());
        EntryView deposit = cash.recordSilently(actor, accountId, order.noted(note));
        settle(actor, owed, accountId, deposit, orders.pay(actor, awaited, accountId, order.amount()));
        return deposit;
    }

    private Money afterOrder(Actor actor, Optional<ExpectedPayments.Expected> quoted, UUID accountId, Money deposited) {
        return quoted.map(order -> orders.pay(actor, order, accountId, deposited))
                .orElse(deposited);
    }

    private void settle(Actor actor, List<Charge> owed, UUID accountId, EntryView deposit, Money amount) {
        if (!debts.settle(
                owed,
                accounts.lock(accountId).orElseThrow(),
                amount,
                new Arrival(actor.id(), deposit.id(), deposit.bookedOn()))) {
            cash.tellOwner(actor, accountId, deposit.amount());
        }
    }

    private Charge lockOwed(UUID id) {
        Charge charge = charges.lock(id).orElseThrow(Refusal::notFound);
        charge.requireOwed();
        return charge;
    }

    private Optional<PersonId> ownerOf(Actor actor, UUID accountId) {
        return Optional.ofNullable(accountQueries.get(actor, accountId).named().ownerId());
    }
}
