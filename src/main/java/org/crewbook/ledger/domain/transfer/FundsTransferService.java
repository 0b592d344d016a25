package org.crewbook.ledger.domain.transfer;

import java.util.ArrayList;
import java.util.List;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Ledger;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Posting;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;

/** Moves money between two accounts. Neither account can decide that alone, so the rule lives here. */
@DomainService
public class FundsTransferService {

    private final Ledger ledger;
    private final Transfers transfers;

    public FundsTransferService(Ledger ledger, Transfers transfers) {
        this.ledger = ledger;
        this.transfers = transfers;
    }

    public Transfer transfer(ProposedTransfer proposal) {
        check(proposal);
        Posting posting =
                ledger.post(PostingKind.TRANSFER, proposal.from(), proposal.to(), proposal.amount(), proposal.memo());
        return transfers.save(new Transfer(proposal, References.unusedIn(transfers), posting));
    }

    /** Refuses whatever {@link #transfer} would, and moves nothing. */
    public void check(ProposedTransfer proposal) {
        Account from = proposal.from();
        Account to = proposal.to();
        if (from.id().equals(to.id())) {
            throw LedgerRefusals.sameAccount();
        }
        List<Violation> obstacles = new ArrayList<>(from.obstaclesToPaying(proposal.amount(), "fromId"));
        obstacles.addAll(to.obstaclesToReceiving(from.unit(), "toId"));
        Refusal.ifAny(obstacles);
        from.requireFunds(proposal.amount());
    }
}
