package org.crewbook.people.domain.register;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.crewbook.people.GroupRole;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.SortKey;
import org.crewbook.shared.Violation;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;

/**
 * Some of the members, such as Juniors or the Board. An admin makes it and appoints its leads, and they add and remove
 * its other members. A deleted one keeps its name, for the plans and mailings that were for it.
 */
@Entity(name = "PersonGroup")
@Table(name = "person_group")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Group {

    @Id
    private UUID id;

    private String name = "";
    private @Nullable String folded;
    private byte[] sortKey = {};
    private boolean removed;

    @ElementCollection
    @CollectionTable(name = "group_member", joinColumns = @JoinColumn(name = "group_id"))
    @MapKeyColumn(name = "person_id")
    @Column(name = "role")
    @Enumerated(EnumType.STRING)
    @OptimisticLock(excluded = true)
    private Map<UUID, GroupRole> members = new HashMap<>();

    @Version
    private @Nullable Long version;

    protected Group() {}

    /** The predicate says whether another group has a folded name. */
    public Group(@Nullable String name, Predicate<String> taken) {
        this.id = UUID.randomUUID();
        rename(name, taken);
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    public long version() {
        return requireNonNullElse(version, 0L);
    }

    public List<PersonId> members() {
        return members.keySet().stream().map(PersonId::new).toList();
    }

    public Optional<GroupRole> roleOf(PersonId person) {
        return Optional.ofNullable(members.get(person.value()));
    }

    public final void rename(@Nullable String typed, Predicate<String> taken) {
        String wanted = GroupName.accept(typed);
        if (!Folding.of(wanted).equals(folded) && taken.test(Folding.of(wanted))) {
            throw Violation.of("GROUP.NAME_TAKEN")
                    .at("name")
                    .with("name", wanted)
                    .refusal();
        }
        name = wanted;
        folded = Folding.of(wanted);
        sortKey = SortKey.of(wanted);
    }

    /** With no role, someone new is a member, and anyone else stays what they are. Returns whether they are new. */
    public boolean admit(Actor actor, PersonId person, Optional<GroupRole> role) {
        GroupRole current = roleOf(person).orElse(GroupRole.MEMBER);
        GroupRole wanted = role.orElse(current);
        requireManagedBy(actor, wanted != current);
        return members.put(person.value(), wanted) == null;
    }

    public void dismiss(Actor actor, PersonId person) {
        requireManagedBy(actor, isLedBy(person));
        members.remove(person.value());
    }

    public void remove() {
        members.clear();
        folded = null;
        removed = true;
    }

    private boolean isLedBy(PersonId person) {
        return members.get(person.value()) == GroupRole.LEAD;
    }

    private void requireManagedBy(Actor actor, boolean changesLeads) {
        if (!actor.isAdmin() && (changesLeads || !isLedBy(actor.id()))) {
            throw Refusal.forbidden();
        }
    }
}
