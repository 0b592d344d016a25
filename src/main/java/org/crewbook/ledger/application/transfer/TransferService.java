package org.crewbook.ledger.application.transfer;

import java.time.Clock;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.transfer.FundsTransferService;
import org.crewbook.ledger.domain.transfer.ProposedTransfer;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.ledger.domain.transfer.TransferTerms;
import org.crewbook.shared.Actor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Someone pays from an account of their own, or a treasurer from anyone's. */
@Service
public class TransferService {

    private final AccountRepository accounts;
    private final FundsTransferService fundsTransfer;
    private final AccountQueries accountQueries;
    private final TransferQueries queries;
    private final TransferEventPublisher events;
    private final Clock clock;

    TransferService(
            AccountRepository accounts,
            FundsTransferService fundsTransfer,
            AccountQueries accountQueries,
            TransferQueries queries,
            TransferEventPublisher events,
            Clock clock) {
        this.accounts = accounts;
        this.fundsTransfer = fundsTransfer;
        this.accountQueries = accountQueries;
        this.queries = queries;
        this.events = events;
        this.clock = clock;
    }

    @Transactional(readOnly = true)
    public TransferSummary preview(Actor actor, TransferCommand order) {
        ProposedTransfer proposal = propose(actor, order, AccountPair.read(accounts, order.fromId(), order.toId()));
        TransferTerms terms = fundsTransfer.quote(proposal);
        return new TransferSummary(
                accountQueries.payee("fromId", order.fromId()),
                accountQueries.payee("toId", order.toId()),
                terms.amount(),
                terms.fee(),
                terms.rate().map(Rate::toString).orElse(null),
                terms.credited(),
                proposal.from().balance().minus(terms.cost()),
                terms.needsReview(),
                proposal.memo().note());
    }

    @Transactional
    public TransferView transfer(Actor actor, TransferCommand order) {
        ProposedTransfer proposal = propose(actor, order, AccountPair.lock(accounts, order.fromId(), order.toId()));
        Transfer transfer =
                fundsTransfer.transfer(proposal, terms -> terms.requireAsShown(order.shownFee(), order.shownRate()));
        events.publishCreated(transfer, new AccountPair(proposal.from(), proposal.to()), actor);
        return queries.get(actor, transfer.id());
    }

    private ProposedTransfer propose(Actor actor, TransferCommand order, AccountPair both) {
        MoneyAccess.require(actor, both.from().owner());
        return new ProposedTransfer(
                both.from(),
                both.to(),
                order.amount(),
                order.exchange(),
                Memo.of(actor, clock.instant(), order.note()));
    }
}
