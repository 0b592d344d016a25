package org.crewbook.ledger.domain.transfer;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.ledger.domain.Posting;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/** Money that went from one account to another, under a reference that people can read out to each other. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Transfer {

    @Id
    private UUID id;

    private String reference;

    @Enumerated(EnumType.STRING)
    private TransferStatus status;

    private UUID fromId;
    private UUID toId;
    private BigDecimal amount;
    private String currency;
    private int decimals;
    private String note;
    private PersonId actorId;
    private UUID postingId;
    private Instant createdAt;

    @Version
    private @Nullable Long version;

    protected Transfer() {}

    Transfer(ProposedTransfer proposal, String reference, Posting posting) {
        this.id = UUID.randomUUID();
        this.reference = reference;
        this.status = TransferStatus.COMPLETED;
        this.fromId = proposal.from().id();
        this.toId = proposal.to().id();
        this.amount = proposal.amount().amount();
        this.currency = proposal.amount().unit().code();
        this.decimals = proposal.amount().unit().decimals();
        this.note = proposal.memo().note();
        this.actorId = proposal.memo().actor();
        this.postingId = posting.id();
        this.createdAt = proposal.memo().at();
    }

    public UUID id() {
        return id;
    }

    public String reference() {
        return reference;
    }
}
