package org.crewbook.ledger.application.dues;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.domain.dues.PlanStatus;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.jspecify.annotations.Nullable;

/**
 * A plan as pages and the API show it.
 *
 * @param from none for dues that every member pays, or those of a group
 */
@Schema(name = "Plan")
public record PlanView(
        UUID id,
        String name,
        @Nullable AccountName from,
        AccountName to,
        Money amount,
        Recurrence recurrence,
        PlanStatus status,
        LocalDate nextOn,
        PersonId createdBy,
        long version,
        @Nullable UUID groupId,
        @Nullable String groupName,
        @Nullable Integer daysToPay) {

    /** A member runs the standing orders that they set up, and not the dues that a treasurer set for them. */
    public boolean mayBeManagedBy(Actor actor) {
        return actor.managesMoney() || (actor.is(createdBy) && from != null && actor.is(from.ownerId()));
    }
}
