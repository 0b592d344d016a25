package org.crewbook.ledger.application.transfer;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.util.List;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.application.dues.DebtSettlement;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.PostingPurpose;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.DebtCollection;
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
    private final DebtSettlement debts;
    private final Clock clock;
    private final RateBacking backing;

    TransferService(
            AccountRepository accounts,
            FundsTransferService fundsTransfer,
            AccountQueries accountQueries,
            TransferQueries queries,
            TransferEventPublisher events,
            DebtSettlement debts,
            Clock clock,
            RateBacking backing) {
        this.debts = debts;
        this.accounts = accounts;
        this.fundsTransfer = fundsTransfer;
        this.accountQueries = accountQueries;
        this.queries = queries;
        this.events = events;
        this.clock = clock;
        this.backing = backing;
    }

    @Transactional(readOnly = true)
    public TransferSummary preview(Actor actor, TransferCommand order) {
        ProposedTransfer proposal =
                propose(actor, order, AccountPair.read(accounts, order.fromId(), order.toId()), PostingPurpose.GENERAL);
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

    /** One whose note quotes the reference of a charge to the same account pays that charge. */
    @Transactional
    public TransferView transfer(Actor actor, TransferCommand order) {
        List<Charge> quoted = debts.lockQuoted(Memo.NOTE.shorten(requireNonNullElse(order.note(), "")), order.toId());
        if (order.exchange()) {
            backing.lockWith(order.fromId(), order.toId());
        }
        AccountPair both = AccountPair.lock(accounts, order.fromId(), order.toId());
        PostingPurpose purpose =
                quoted.isEmpty() ? PostingPurpose.GENERAL : DebtCollection.purposeOf(quoted.get(0), both.to());
        Transfer transfer = fundsTransfer.transfer(
                propose(actor, order, both, purpose),
                terms -> terms.requireAsShown(order.shownFee(), order.shownRate()));
        events.publishCreated(transfer, both, actor);
        if (!quoted.isEmpty()) {
            debts.credit(transfer, both.to(), quoted, actor);
        }
        return queries.get(actor, transfer.id());
    }

    private ProposedTransfer propose(Actor actor, TransferCommand order, AccountPair both, PostingPurpose purpose) {
        MoneyAccess.require(actor, both.from().owner());
        return new ProposedTransfer(
                both.from(),
                both.to(),
                order.amount(),
                order.exchange(),
                Memo.of(actor, clock.instant(), order.note()).forPurpose(purpose));
    }
}
