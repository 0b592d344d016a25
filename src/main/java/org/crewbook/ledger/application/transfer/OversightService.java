package org.crewbook.ledger.application.transfer;

import java.time.Clock;
import java.time.LocalDate;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.ReviewService;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.ledger.domain.transfer.TransferOversight;
import org.crewbook.ledger.domain.transfer.TransferRepository;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer approves, declines or reverses a transfer. */
@Service
@Transactional
public class OversightService {

    private final TransferRepository transfers;
    private final AccountRepository accounts;
    private final TransferOversight oversight;
    private final ReviewService reviews;
    private final TransferEventPublisher events;
    private final TransferQueries queries;
    private final Clock clock;

    OversightService(
            TransferRepository transfers,
            AccountRepository accounts,
            TransferOversight oversight,
            ReviewService reviews,
            TransferEventPublisher events,
            TransferQueries queries,
            Clock clock) {
        this.transfers = transfers;
        this.accounts = accounts;
        this.oversight = oversight;
        this.reviews = reviews;
        this.events = events;
        this.queries = queries;
        this.clock = clock;
    }

    public TransferView approve(Actor actor, UUID id) {
        return change(actor, id, Charge.Afterwards.OWED, (transfer, both) -> {
            oversight.approve(transfer, both.from(), both.to(), reviews.reviewer(actor), clock.instant());
            reviews.close(id, actor);
        });
    }

    public TransferView decline(Actor actor, UUID id, Charge.Afterwards charge) {
        return change(actor, id, charge, (transfer, both) -> {
            oversight.decline(transfer, both.from(), both.to(), reviews.reviewer(actor), clock.instant());
            reviews.close(id, actor);
        });
    }

    /** For a held payment whose deposit is reversed. */
    public void withdraw(Actor actor, UUID id) {
        change(actor, id, Charge.Afterwards.OWED, (transfer, both) -> {
            oversight.withdraw(transfer, both.from(), both.to());
            reviews.close(id, actor);
        });
    }

    public TransferView reverse(Actor actor, UUID id, Charge.Afterwards charge) {
        return reverse(actor, id, charge, null, Filing.NONE);
    }

    public TransferView reverse(
            Actor actor, UUID id, Charge.Afterwards charge, @Nullable LocalDate day, Filing filing) {
        return change(
                actor,
                id,
                charge,
                (transfer, both) -> oversight.reverse(
                        transfer,
                        both.from(),
                        both.to(),
                        Memo.of(actor, clock.instant(), null).on(day).filed(filing)));
    }

    private TransferView change(
            Actor actor, UUID id, Charge.Afterwards charge, BiConsumer<Transfer, AccountPair> change) {
        actor.require(Role.TREASURER);
        Transfer transfer = transfers.lock(id).orElseThrow(LedgerRefusals::transferNotFound);
        AccountPair both = AccountPair.lock(accounts, transfer.fromId(), transfer.toId());
        change.accept(transfer, both);
        events.publishDecided(transfer, both, actor, charge);
        return queries.get(actor, id);
    }
}
