package org.crewbook.tasks.domain;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * How much one person may hold. It exists for as long as they belong to the organisation, and is what two requests for
 * their last slot take turns on. The count itself is never stored, so it cannot drift from the tasks.
 */
@Entity
public class Workload {

    public static final int LIMIT = 3;

    @Id
    private UUID personId;

    @Version
    private @Nullable Long version;

    protected Workload() {}

    public Workload(PersonId person) {
        this.personId = person.value();
    }

    public PersonId person() {
        return new PersonId(personId);
    }

    int limit() {
        return LIMIT;
    }

    boolean isFullAt(long openTasks) {
        return openTasks >= limit();
    }
}
