package org.crewbook.ledger.application.dues;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.OwnAccounts;
import org.crewbook.ledger.application.transfer.TransferEventPublisher;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.dues.Arrival;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.ChargeRepository;
import org.crewbook.ledger.domain.dues.DebtCollection;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.References;
import org.crewbook.shared.Unit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Spends money that has just reached an account on what its owner owes: first on the charges that it is for, then on the oldest. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class DebtSettlement {

    private final ChargeRepository charges;
    private final AccountRepository accounts;
    private final DebtCollection collection;
    private final TransferEventPublisher events;
    private final Receipts receipts;
    private final OwnAccounts ownAccounts;

    DebtSettlement(
            ChargeRepository charges,
            AccountRepository accounts,
            DebtCollection collection,
            TransferEventPublisher events,
            Receipts receipts,
            OwnAccounts ownAccounts) {
        this.charges = charges;
        this.accounts = accounts;
        this.collection = collection;
        this.events = events;
        this.receipts = receipts;
        this.ownAccounts = ownAccounts;
    }

    /** In the order in which they are to be paid. Charges are locked before accounts, so this comes first. */
    public List<Charge> lockOwed(Optional<UUID> first, Optional<PersonId> payer) {
        return lockOwed(first.stream().toList(), payer.stream().toList());
    }

    /** The same, beginning with those whose references a note quotes. */
    public List<Charge> lockOwed(String note, Optional<PersonId> payer) {
        return lockOwed(quotedIn(note), payer.stream().toList());
    }

    /** The charges that a transfer's note quotes, and then the others of their payers. None, for most transfers. */
    public List<Charge> lockQuoted(String note, UUID toId) {
        List<UUID> quoted = quotedIn(note);
        List<Charge> owed =
                lockOwed(
                                quoted,
                                quoted.stream()
                                        .flatMap(id -> charges.payerOf(id).stream())
                                        .distinct()
                                        .toList())
                        .stream()
                        .filter(charge -> charge.toId().equals(toId))
                        .toList();
        return owed.isEmpty() || !quoted.contains(owed.get(0).id()) ? List.of() : owed;
    }

    /** Counts a transfer towards the charges that it quotes. Whoever's they are is told, unless they made it. */
    public void credit(Transfer transfer, Account to, List<Charge> quoted, Actor sender) {
        List<Charge> credited = collection.credit(transfer, to, quoted);
        accounts.flush();
        credited.stream()
                .filter(charge -> !sender.is(charge.person().orElse(null)))
                .collect(Collectors.groupingBy(Charge::person))
                .forEach((payer, theirs) ->
                        receipts.send(theirs, transfer.creditedIn(to.unit()), Money.zero(to.unit())));
    }

    /** A charge that cannot be paid is passed over, and the money stays in the account. Returns whether any was spent, of which the payer is told. */
    public boolean settle(List<Charge> owed, Account account, Money arrived, Arrival arrival) {
        List<Charge> paid = new ArrayList<>();
        Money left = arrived;
        for (Charge charge : owed) {
            if (left.isPositive() && charge.canBePaidFrom(account)) {
                Money spent = tryToSpend(charge, account, left, arrival);
                if (spent.isPositive()) {
                    paid.add(charge);
                    left = left.minus(spent);
                }
            }
        }
        if (!paid.isEmpty()) {
            receipts.send(paid, arrived, left);
        }
        return !paid.isEmpty();
    }

    /** Refuses with the reason if the charge cannot take that much from the account. It moves nothing. */
    void requirePayable(Charge charge, Account account, Money most, PersonId by) {
        collection.check(charge, account, accounts.lock(charge.toId()).orElseThrow(), most, by);
    }

    /** Where money for a charge goes first. Someone who has no account gets one. */
    UUID accountFor(Charge charge) {
        return charge.fromId()
                .orElseGet(() -> accountFor(
                        charge.person().orElseThrow(), charge.amount().unit()));
    }

    UUID accountFor(PersonId payer, Unit unit) {
        return ownAccounts.findOrOpen(payer, unit);
    }

    Money outstanding(Charge charge) {
        return collection.outstanding(charge);
    }

    private Money tryToSpend(Charge charge, Account account, Money most, Arrival arrival) {
        Account to = accounts.lock(charge.toId()).orElseThrow();
        Optional<Transfer> made =
                new Checks().attempt(() -> collection.pay(charge, account, to, most, arrival), Optional.empty());
        made.ifPresent(transfer -> events.publishSettling(transfer, new AccountPair(account, to)));
        return made.map(Transfer::cost).orElse(Money.zero(most.unit()));
    }

    private List<UUID> quotedIn(String note) {
        Set<String> references = References.candidatesIn(note);
        return references.isEmpty() ? List.of() : charges.owedUnder(references);
    }

    private List<Charge> lockOwed(List<UUID> first, List<PersonId> payers) {
        List<Charge> theirs = payers.stream()
                .flatMap(payer -> charges.lockOwedBy(payer).stream())
                .toList();
        return Stream.concat(
                        first.stream().flatMap(id -> charges.lock(id).stream()).filter(Charge::isOwed), theirs.stream())
                .distinct()
                .toList();
    }
}
