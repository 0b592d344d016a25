package org.crewbook.shifts.domain;

import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.shared.PersonId;

/**
 * A person, as far as shifts are concerned. The name is for the refusal.
 *
 * @param leavesAt when their membership ends
 */
public record Volunteer(PersonId id, String name, boolean active, Instant leavesAt, Set<UUID> groups) {

    boolean isMemberAt(Instant moment) {
        return active && moment.isBefore(leavesAt);
    }

    public Volunteer outside(UUID group) {
        return new Volunteer(
                id,
                name,
                active,
                leavesAt,
                groups.stream().filter(other -> !other.equals(group)).collect(Collectors.toSet()));
    }

    public Volunteer gone() {
        return new Volunteer(id, name, false, leavesAt, groups);
    }
}
