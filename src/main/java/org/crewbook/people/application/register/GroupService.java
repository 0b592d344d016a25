package org.crewbook.people.application.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.people.Addressee;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.people.GroupRemoved;
import org.crewbook.people.GroupRole;
import org.crewbook.people.GroupView;
import org.crewbook.people.JoinedGroup;
import org.crewbook.people.LeftGroup;
import org.crewbook.people.PersonRemoved;
import org.crewbook.people.PersonView;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.register.Group;
import org.crewbook.people.domain.register.GroupRepository;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes groups, and changes who is in them. Each change takes the roster's lock first, so nobody is deleted meanwhile. */
@Service
@Transactional
public class GroupService {

    private final GroupRepository groups;
    private final PersonRepository people;
    private final Audiences audiences;
    private final GroupQueries queries;
    private final ApplicationEventPublisher events;
    private final AuditLog audit;

    GroupService(
            GroupRepository groups,
            PersonRepository people,
            Audiences audiences,
            GroupQueries queries,
            ApplicationEventPublisher events,
            AuditLog audit) {
        this.groups = groups;
        this.people = people;
        this.audiences = audiences;
        this.queries = queries;
        this.events = events;
        this.audit = audit;
    }

    public GroupView add(Actor actor, @Nullable String name) {
        actor.require(Role.ADMIN);
        people.lockAdmins();
        return view(groups.save(new Group(name, groups::existsByFolded)));
    }

    public GroupView rename(Actor actor, UUID id, long version, @Nullable String name) {
        actor.require(Role.ADMIN);
        Group group = lock(id);
        Refusal.ifStale(version, group.version());
        group.rename(name, groups::existsByFolded);
        return view(group);
    }

    /** Returns its name. */
    public String remove(Actor actor, UUID id) {
        actor.require(Role.ADMIN);
        Group group = lock(id);
        events.publishEvent(new GroupRemoved(id, group.name()));
        List<PersonId> members = group.members();
        group.remove();
        people.flush();
        events.publishEvent(new LeftGroup(actor, id, members, true));
        audit.record(actor, AuditKind.GROUP, group.name(), "REMOVED");
        return group.name();
    }

    /** Returns how many were not in it yet. */
    public int admit(Actor actor, UUID id, List<PersonId> newcomers, Optional<GroupRole> role) {
        Group group = lock(id);
        List<PersonId> added = new ArrayList<>();
        for (Addressee person : audiences.peopleIn(
                new Audience.Chosen(newcomers.stream().distinct().toList()))) {
            if (group.admit(actor, person.id(), role)) {
                added.add(person.id());
            }
        }
        events.publishEvent(new JoinedGroup(id, added));
        people.flush();
        return added.size();
    }

    public void dismiss(Actor actor, UUID id, List<PersonId> leavers) {
        Group group = lock(id);
        leavers.forEach(person -> group.dismiss(actor, person));
        people.flush();
        events.publishEvent(new LeftGroup(actor, id, leavers, false));
    }

    /** Puts a person into just these groups. */
    public void place(Actor actor, PersonView person, Set<UUID> wanted) {
        Set<UUID> current = person.groups().stream().map(PersonView.InGroup::id).collect(Collectors.toSet());
        wanted.stream()
                .filter(id -> !current.contains(id))
                .forEach(
                        id -> admit(actor, queries.require("groups", id).id(), List.of(person.id()), Optional.empty()));
        current.stream().filter(id -> !wanted.contains(id)).forEach(id -> dismiss(actor, id, List.of(person.id())));
    }

    @EventListener
    public void dismissFromAll(PersonRemoved removed) {
        groups.dismissFromAll(removed.id().value());
    }

    private Group lock(UUID id) {
        people.lockAdmins();
        return groups.lock(id).orElseThrow(Refusal::notFound);
    }

    private GroupView view(Group group) {
        people.flush();
        return queries.get(group.id());
    }
}
