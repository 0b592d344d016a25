package org.crewbook.tasks.domain.project;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;

/**
 * Work that belongs together, and the people who do it. It starts with three columns, and whoever made it as its lead.
 * When it is over it is archived, and takes no more tasks.
 *
 * <p>Whatever can take it out of someone's sight is package-private here, and only the {@link ProjectTeams} call it.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Project {

    @Id
    private UUID id;

    private String name = "";
    private String folded = "";
    private String description = "";

    @Enumerated(EnumType.STRING)
    private Colour colour = Colour.TEAL;

    @Enumerated(EnumType.STRING)
    private Visibility visibility = Visibility.OPEN;

    private boolean archived;
    private boolean webhooksAllowed;
    private boolean deletingRestricted;

    @ElementCollection
    @CollectionTable(name = "project_member")
    @MapKeyColumn(name = "person_id")
    @Column(name = "role")
    @Enumerated(EnumType.STRING)
    @OptimisticLock(excluded = true)
    private Map<UUID, ProjectRole> people = new HashMap<>();

    @ElementCollection
    @CollectionTable(name = "project_group")
    @MapKeyColumn(name = "group_id")
    @Column(name = "role")
    @Enumerated(EnumType.STRING)
    @OptimisticLock(excluded = true)
    private Map<UUID, ProjectRole> groups = new HashMap<>();

    @ElementCollection
    @CollectionTable(name = "project_column")
    @OrderColumn(name = "place")
    private List<ProjectColumn> columns = new ArrayList<>();

    @Version
    private @Nullable Long version;

    protected Project() {}

    public Project(ProjectDetails details, PersonId lead) {
        this.id = UUID.randomUUID();
        take(details);
        people.put(lead.value(), ProjectRole.LEAD);
        columns.addAll(ProjectColumn.standard());
    }

    /** Another with the same settings, people and columns. */
    public Project copyAs(String newName, PersonId lead) {
        Project copy = new Project(
                new ProjectDetails(
                        newName, description, colour, visibility, false, webhooksAllowed, deletingRestricted),
                lead);
        people.forEach(copy.people::putIfAbsent);
        copy.groups.putAll(groups);
        copy.arrange(columns.stream().map(ProjectColumn::copy).toList());
        return copy;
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

    public ProjectDetails details() {
        return new ProjectDetails(name, description, colour, visibility, archived, webhooksAllowed, deletingRestricted);
    }

    public boolean isPrivate() {
        return visibility == Visibility.PRIVATE;
    }

    /** The highest that they have, by name or through a group. */
    public Optional<ProjectRole> roleOf(Viewer viewer) {
        return Stream.concat(
                        Stream.ofNullable(people.get(viewer.id().value())),
                        viewer.groups().stream().flatMap(group -> Stream.ofNullable(groups.get(group))))
                .min(Comparator.naturalOrder());
    }

    public List<ProjectColumn> columns() {
        return List.copyOf(columns);
    }

    public Optional<ProjectColumn> column(@Nullable UUID columnId) {
        return columns.stream().filter(column -> column.id().equals(columnId)).findFirst();
    }

    /** A lower limit moves nothing. The tasks of a column that is left out are in the first that suits their state. */
    public void arrange(List<ProjectColumn> wanted) {
        ProjectColumn.requireWorkable(wanted);
        if (!wanted.equals(columns())) {
            columns.clear();
            columns.addAll(wanted);
        }
    }

    /** With no role, someone new is a member, and anyone else stays what they are. Returns whether they are new. */
    public boolean admit(PersonId person, Optional<ProjectRole> role) {
        return people.put(person.value(), role.orElse(people.getOrDefault(person.value(), ProjectRole.MEMBER))) == null;
    }

    public void admitGroup(UUID group, Optional<ProjectRole> role) {
        groups.put(group, role.orElse(groups.getOrDefault(group, ProjectRole.MEMBER)));
    }

    public void requireNotArchived() {
        if (archived) {
            throw Violation.of("PROJECT.ARCHIVED")
                    .at("projectId")
                    .with("name", name)
                    .refusal();
        }
    }

    void dismiss(PersonId person) {
        people.remove(person.value());
    }

    void dismissGroup(UUID group) {
        groups.remove(group);
    }

    final void take(ProjectDetails typed) {
        ProjectDetails details = typed.checked();
        name = details.name();
        folded = Folding.of(name);
        description = details.description();
        colour = details.colour();
        visibility = details.visibility();
        archived = details.archived();
        webhooksAllowed = details.webhooksAllowed();
        deletingRestricted = details.deletingRestricted();
    }
}
