package org.crewbook.ledger.application;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.TransferCompleted;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Accounts;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.transfer.FundsTransferService;
import org.crewbook.ledger.domain.transfer.ProposedTransfer;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.shared.Actor;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Someone pays from an account of their own, or a treasurer from anyone's. */
@Service
public class TransferService {

    private final Accounts accounts;
    private final FundsTransferService fundsTransfer;
    private final AccountQueries accountQueries;
    private final TransferQueries queries;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    TransferService(
            Accounts accounts,
            FundsTransferService fundsTransfer,
            AccountQueries accountQueries,
            TransferQueries queries,
            ApplicationEventPublisher events,
            Clock clock) {
        this.accounts = accounts;
        this.fundsTransfer = fundsTransfer;
        this.accountQueries = accountQueries;
        this.queries = queries;
        this.events = events;
        this.clock = clock;
    }

    @Transactional(readOnly = true)
    public TransferSummary preview(Actor actor, TransferOrder order) {
        List<Account> both = Stream.of(order.fromId(), order.toId())
                .map(accounts::find)
                .flatMap(Optional::stream)
                .toList();
        ProposedTransfer proposal = propose(actor, order, both);
        fundsTransfer.check(proposal);
        return new TransferSummary(
                accountQueries.nameOf(order.fromId()),
                accountQueries.nameOf(order.toId()),
                order.amount(),
                proposal.from().balance().minus(order.amount()),
                proposal.memo().note());
    }

    @Transactional
    public TransferView transfer(Actor actor, TransferOrder order) {
        List<Account> both = accounts.lockAll(List.of(order.fromId(), order.toId()));
        Transfer transfer = fundsTransfer.transfer(propose(actor, order, both));
        accounts.flush();
        events.publishEvent(new TransferCompleted(
                transfer.id(), transfer.reference(), order.fromId(), order.toId(), order.amount(), actor.id()));
        return queries.get(actor, transfer.id());
    }

    private ProposedTransfer propose(Actor actor, TransferOrder order, List<Account> both) {
        Account from = pick(both, order.fromId(), "fromId");
        MoneyAccess.require(actor, from.owner());
        return new ProposedTransfer(
                from, pick(both, order.toId(), "toId"), order.amount(), Memo.of(actor, clock.instant(), order.note()));
    }

    private static Account pick(List<Account> among, UUID id, String field) {
        return among.stream()
                .filter(account -> account.id().equals(id))
                .findFirst()
                .orElseThrow(() -> LedgerRefusals.unknownAccount(field));
    }
}
