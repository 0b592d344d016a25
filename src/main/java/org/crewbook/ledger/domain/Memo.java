package org.crewbook.ledger.domain;

import java.time.Instant;
import java.time.LocalDate;
import org.crewbook.ledger.Filing;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * What the ledger records about a movement besides the money: who made it, when, what for, and their note.
 *
 * @param source none for money that stays inside, or where nobody said
 * @param bookedOn the day on which it really happened, if that is not the day of its entry
 * @param tax what of a purchase or a refund is tax
 */
public record Memo(
        PersonId actor,
        Instant at,
        String note,
        PostingPurpose purpose,
        @Nullable MoneySource source,
        @Nullable LocalDate bookedOn,
        @Nullable Money tax,
        Filing filing) {

    public static final TextRule NOTE = TextRule.line("note", 0, 200);

    public Memo(PersonId actor, Instant at, String note) {
        this(actor, at, note, PostingPurpose.GENERAL, null, null, null, Filing.NONE);
    }

    public static Memo of(Actor actor, Instant at, @Nullable String note) {
        return new Memo(actor.id(), at, NOTE.accept(note));
    }

    public Memo forPurpose(PostingPurpose wanted) {
        return new Memo(actor, at, note, wanted, source, bookedOn, tax, filing);
    }

    public Memo via(@Nullable MoneySource way) {
        return new Memo(actor, at, note, purpose, way, bookedOn, tax, filing);
    }

    public Memo on(@Nullable LocalDate day) {
        return new Memo(actor, at, note, purpose, source, day, tax, filing);
    }

    public Memo withTax(Money included) {
        return new Memo(actor, at, note, purpose, source, bookedOn, included, filing);
    }

    public Memo filed(Filing how) {
        return new Memo(actor, at, note, purpose, source, bookedOn, tax, how);
    }
}
