package org.crewbook.ledger.domain;

import java.time.Instant;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/** What the books record about a movement besides the money: who made it, when, and their note. */
public record Memo(PersonId actor, Instant at, String note) {

    public static final TextRule NOTE = TextRule.line("note", 0, 200);

    public static Memo of(Actor actor, Instant at, @Nullable String note) {
        return new Memo(actor.id(), at, NOTE.accept(note));
    }
}
