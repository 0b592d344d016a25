package org.crewbook.tasks.web;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Picker;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.Load;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.query.LabelQueries;
import org.crewbook.tasks.application.query.LoadQueries;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.project.Visibility;
import org.springframework.stereotype.Component;

/** Prepares what several task pages show: rows, the menu of people with their loads, and notices. */
@Component
public class TaskPresenter {

    private final Loads loads;
    private final Clock clock;
    private final LoadQueries candidates;
    private final LabelQueries labels;
    private final ProjectQueries projects;

    TaskPresenter(Loads loads, Clock clock, LoadQueries candidates, LabelQueries labels, ProjectQueries projects) {
        this.loads = loads;
        this.clock = clock;
        this.candidates = candidates;
        this.labels = labels;
        this.projects = projects;
    }

    /** Says where a task has ended up. */
    public static Redirect placed(TaskView task, String path) {
        return task.holder()
                .map(holder -> Redirect.to(path)
                        .withNotice(
                                task.waitingFor() == null
                                        ? "task.assigned"
                                        : task.blocked() ? "task.queuedBlocked" : "task.queued",
                                task.id(),
                                holder.label()))
                .orElseGet(() -> Redirect.to(path).withNotice("task.nowUnassigned", task.id()));
    }

    /** The slots of whoever has one of the tasks, and the reader's own. */
    public Map<PersonId, Slots> slotsFor(List<TaskView> tasks, Actor reader, Wording wording) {
        Stream<PersonId> holders =
                tasks.stream().flatMap(task -> task.holder().stream()).map(PersonName::id);
        return loads.slotsOf(Stream.concat(holders, Stream.of(reader.id())).collect(Collectors.toSet()), wording);
    }

    public List<TaskRow> rows(List<TaskView> tasks, Map<PersonId, Slots> slots, boolean namesProject, Wording wording) {
        Set<String> names =
                tasks.stream().flatMap(task -> task.labels().stream()).collect(Collectors.toSet());
        TaskRow.Setting setting = new TaskRow.Setting(
                slots, labels.coloursOf(names), wording.dayOf(clock.instant()), namesProject, wording);
        return tasks.stream().map(task -> TaskRow.of(task, setting)).toList();
    }

    /** The projects that take tasks, and the chosen one even if it no longer does. */
    public List<Choice> projectMenu(Actor reader, String none, String chosen, Wording wording) {
        return Choice.menu(
                none,
                projects.all(TaskScope.of(reader)).stream()
                        .filter(project ->
                                !project.archived() || project.id().toString().equals(chosen))
                        .map(project -> new Choice(
                                project.id().toString(),
                                project.name()
                                        + (project.visibility() == Visibility.PRIVATE
                                                ? " · " + wording.text("visibility.PRIVATE")
                                                : ""))),
                wording.language());
    }

    /** Offers only those who can see the task. */
    public Picker pickerFor(TaskView task, String field, Form form, String none, PageContext context) {
        return picker(
                field,
                form,
                List.of(new Choice("", none)),
                candidates.pickableIn(
                        task.projectId(), task.holder().map(PersonName::id).orElse(null)),
                context);
    }

    public Picker assigneePicker(Form form, Optional<PersonName> holder, PageContext context) {
        return picker(
                "assigneeId",
                form,
                List.of(new Choice("", context.wording().text("task.unassigned"))),
                holder,
                context);
    }

    public Picker picker(
            String field, Form form, List<Choice> fixed, Optional<PersonName> holder, PageContext context) {
        return picker(
                field, form, fixed, loads.pickable(holder.map(PersonName::id).orElse(null)), context);
    }

    /** Each person is shown with their load, so that a refusal rarely surprises. */
    private static Picker picker(
            String field, Form form, List<Choice> fixed, Candidates<Load> people, PageContext context) {
        return context.picker(
                field,
                form.value(field),
                fixed,
                people,
                load -> new Choice(
                        load.person().id().toString(),
                        Slots.of(load, context.wording()).asText()));
    }
}
