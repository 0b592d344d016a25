package org.crewbook.ledger.domain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.UuidGenerator;
import org.jspecify.annotations.Nullable;

/** One movement of money: entries that sum to zero in each unit. It is written once and never changed. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Posting {

    /** In time order, like a transfer's, which keeps the indexes on it compact. */
    @Id
    @UuidGenerator(style = UuidGenerator.Style.VERSION_7)
    private @Nullable UUID id;

    @Enumerated(EnumType.STRING)
    private PostingKind kind;

    @Enumerated(EnumType.STRING)
    private PostingPurpose purpose;

    @Enumerated(EnumType.STRING)
    private @Nullable MoneySource source;

    /** Beside the order of entry, which running balances follow. */
    private @Nullable LocalDate bookedOn;

    private String note;
    private @Nullable BigDecimal tax;
    private PersonId actorId;
    private Instant postedAt;
    private @Nullable UUID reversesId;

    @OneToMany(mappedBy = "posting", cascade = CascadeType.PERSIST)
    private List<Entry> entries = new ArrayList<>();

    protected Posting() {}

    Posting(PostingKind kind, Memo memo, @Nullable UUID reverses) {
        this.reversesId = reverses;
        this.kind = kind;
        this.purpose = kind.purpose().orElse(memo.purpose());
        this.source = memo.source();
        this.bookedOn = memo.bookedOn();
        this.note = memo.note();
        this.tax = memo.tax() == null ? null : memo.tax().amount();
        this.actorId = memo.actor();
        this.postedAt = memo.at();
    }

    public UUID id() {
        return requireNonNull(id);
    }

    public PostingPurpose purpose() {
        return purpose;
    }

    public @Nullable MoneySource source() {
        return source;
    }

    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    MoneyPosted announcement(List<MoneyPosted.Side> sides, Filing filing) {
        return new MoneyPosted(
                id(),
                purpose.cause(),
                MoneySource.via(source),
                requireNonNull(bookedOn),
                note,
                actorId,
                reversesId,
                requireNonNullElse(tax, BigDecimal.ZERO),
                sides,
                filing);
    }

    void enter(UUID account, Money amount, Money balanceAfter) {
        entries.add(new Entry(this, account, amount, balanceAfter));
    }
}
