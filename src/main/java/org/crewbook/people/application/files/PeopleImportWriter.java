package org.crewbook.people.application.files;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crewbook.people.GroupRole;
import org.crewbook.people.GroupView;
import org.crewbook.people.Newcomers;
import org.crewbook.people.PersonStatus;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.PersonEdit;
import org.crewbook.people.application.register.FieldService;
import org.crewbook.people.application.register.GroupQueries;
import org.crewbook.people.application.register.GroupService;
import org.crewbook.people.application.register.RegisterService;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Carries out an import of people, whole or not at all. Each change goes through the service that an admin would use. */
@Service
public class PeopleImportWriter {

    private final PeopleImport importer;
    private final Newcomers newcomers;
    private final PeopleService people;
    private final RegisterService register;
    private final FieldService fields;
    private final GroupService groups;
    private final GroupQueries knownGroups;
    private final EntityManager entities;

    PeopleImportWriter(
            PeopleImport importer,
            Newcomers newcomers,
            PeopleService people,
            RegisterService register,
            FieldService fields,
            GroupService groups,
            GroupQueries knownGroups,
            EntityManager entities) {
        this.importer = importer;
        this.newcomers = newcomers;
        this.people = people;
        this.register = register;
        this.fields = fields;
        this.groups = groups;
        this.knownGroups = knownGroups;
        this.entities = entities;
    }

    /** Given the fingerprint of a preview, it refuses to do anything else. */
    @Transactional
    public PeopleImport.Outcome write(
            Actor actor, PeopleImport.Reading reading, Optional<String> previewed, Wording wording) {
        newcomers.takeTurn(actor);
        PeopleImport.Steps steps = importer.steps(actor, reading, wording);
        PeopleImport.Outcome outcome = steps.outcome();
        if (previewed.isPresent() && !previewed.get().equals(outcome.fingerprint())) {
            throw Violation.of("IMPORT.PREVIEW_CHANGED").refusal();
        }
        reading.newFields().forEach(field -> fields.add(actor, field));
        outcome.newGroups().forEach(name -> groups.add(actor, name));
        List<RowMatcher.Match> written = IntStream.range(0, steps.matches().size())
                .filter(index -> outcome.people().get(index).fresh()
                        || outcome.people().get(index).changed())
                .mapToObj(steps.matches()::get)
                .toList();
        for (RowMatcher.Match match : written) {
            try {
                save(actor, requireNonNull(match.id()), match.row(), match.current());
            } catch (Refusal cause) {
                throw FileRefusals.because(match.row().line, cause);
            }
            entities.flush();
            entities.clear();
        }
        knownGroups.all().forEach(group -> regroup(actor, group, written));
        return outcome;
    }

    private void save(Actor actor, PersonId id, ImportedRow row, @Nullable PersonView current) {
        if (current == null) {
            people.addAs(
                    actor,
                    id,
                    new NewPerson(
                            PersonDetails.typed(row.named.name(), row.named.email(), row.role.orElse(Role.MEMBER)),
                            row.passwordHash.flatMap(PasswordHash::imported)));
        } else {
            Optional<String> email =
                    Fields.given(row.named.email()).filter(address -> !address.equalsIgnoreCase(current.email()));
            people.edit(
                    actor,
                    id,
                    new PersonEdit(
                            current.version(),
                            Change.to(row.named.name()),
                            email.map(Change::to).orElseGet(Change::none),
                            row.role.map(Change::to).orElseGet(Change::none),
                            Optional.empty()));
        }
        register.enter(actor, id, row.edit());
        PersonStatus before = current == null ? PersonStatus.ACTIVE : current.status();
        PersonStatus after =
                row.detail(ColumnTarget.STATUS).map(PersonStatus::valueOf).orElse(before);
        if (after != before && after == PersonStatus.ACTIVE) {
            people.activate(actor, id);
        } else if (after != before) {
            people.deactivate(actor, id);
        }
    }

    private void regroup(Actor actor, GroupView group, List<RowMatcher.Match> written) {
        Map<Optional<GroupRole>, List<PersonId>> moves = new HashMap<>();
        for (RowMatcher.Match match : written) {
            Map<String, GroupRole> before = RowDifferences.groupsOf(match.current());
            GroupRole after = RowDifferences.groupsAfter(match.row(), before).get(group.name());
            if (after != before.get(group.name())) {
                moves.computeIfAbsent(Optional.ofNullable(after), first -> new ArrayList<>())
                        .add(match.id());
            }
        }
        moves.forEach((role, ids) -> {
            if (role.isPresent()) {
                groups.admit(actor, group.id(), ids, role);
            } else {
                groups.dismiss(actor, group.id(), ids);
            }
        });
        entities.clear();
    }
}
