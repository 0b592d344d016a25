package org.crewbook.tasks.application.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.sheets.SheetWriter;
import org.crewbook.sheets.Vocabulary;
import org.crewbook.tasks.application.query.ExportQueries;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.project.Visibility;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Writes the tasks of a list as a sheet that imports again unchanged. Attachments, rewards and history stay behind. */
@Service
public class TaskExport {

    /** Tasks can be long, so few are in memory at once. */
    private static final int AT_A_TIME = 200;

    private static final List<String> HEADERS = Stream.concat(
                    Arrays.stream(TaskField.values()).map(TaskField::key),
                    Stream.of(
                            "task.QUEUE",
                            "task.START",
                            "task.COLUMN",
                            "task.PARENT",
                            "task.BLOCKED_BY",
                            "task.HELPERS",
                            "redmine.PRIVATE",
                            "task.ALL_COLUMNS"))
            .toList();

    private final TaskQueries tasks;
    private final ExportQueries details;
    private final ProjectQueries projects;
    private final Wordings wordings;

    TaskExport(TaskQueries tasks, ExportQueries details, ProjectQueries projects, Wordings wordings) {
        this.tasks = tasks;
        this.details = details;
        this.projects = projects;
        this.wordings = wordings;
    }

    /** The sheet is opened only once the filter has been accepted. */
    public void write(Actor reader, TaskFilter filter, Locale language, SheetWriter.Opening opening)
            throws IOException {
        Iterable<List<TaskView>> pages = Page.all(AT_A_TIME, paging -> tasks.list(reader, filter, paging));
        Map<UUID, List<ProjectView.Column>> columns = new HashMap<>();
        try (SheetWriter sheet = opening.open()) {
            sheet.row(Stream.concat(
                            Stream.of(TaskSource.OWN_NUMBER),
                            HEADERS.stream().map(key -> Vocabulary.wordFor(key, language)))
                    .toArray());
            for (List<TaskView> page : pages) {
                write(page, reader, language, columns, sheet);
            }
        }
    }

    /** A project's columns are listed beside the first of its tasks. */
    private void write(
            List<TaskView> page,
            Actor reader,
            Locale language,
            Map<UUID, List<ProjectView.Column>> columns,
            SheetWriter sheet)
            throws IOException {
        List<Long> ids = page.stream().map(TaskView::id).toList();
        Map<Long, List<ExportQueries.Step>> steps = details.stepsOf(ids);
        Map<Long, List<ExportQueries.Remark>> comments = details.commentsOf(ids);
        Map<Long, List<Long>> places = details.queuePlacesOf(ids);
        Map<Long, List<Long>> blockers = details.blockersOf(TaskScope.of(reader), ids);
        // Members do not see each other's addresses.
        Map<PersonId, String> emails = reader.managesMoney() ? details.addressesOf(peopleOf(page)) : Map.of();
        for (TaskView task : page) {
            Optional<UUID> project = Optional.ofNullable(task.projectId());
            boolean firstOfProject =
                    project.filter(id -> !columns.containsKey(id)).isPresent();
            List<ProjectView.Column> own = project.map(id -> columns.computeIfAbsent(
                            id,
                            first -> projects.get(reader, id, wordings.in(language))
                                    .columns()))
                    .orElse(List.of());
            sheet.row(
                    task.id(),
                    task.title(),
                    task.description(),
                    Vocabulary.wordFor("state." + task.state(), language),
                    task.holder().map(PersonName::name).orElse(""),
                    task.holder().map(holder -> emails.get(holder.id())).orElse(""),
                    requireNonNullElse(task.due(), ""),
                    String.join(",", task.labels()),
                    requireNonNullElse(task.project(), ""),
                    Vocabulary.wordFor("priority." + task.priority(), language),
                    task.createdAt(),
                    requireNonNullElse(task.completedAt(), ""),
                    joined(steps.get(task.id()), "\n", step -> ListCells.item(step.title(), step.done())),
                    joined(
                            comments.get(task.id()),
                            "\n\n",
                            comment -> ListCells.comment(comment.author(), comment.at(), comment.text())),
                    joined(places.get(task.id()), "", String::valueOf),
                    requireNonNullElse(task.start(), ""),
                    joined(
                            own.stream()
                                    .filter(column -> column.id().equals(task.columnId()))
                                    .toList(),
                            "",
                            ProjectView.Column::name),
                    requireNonNullElse(task.parentId(), ""),
                    joined(blockers.get(task.id()), "; ", String::valueOf),
                    joined(
                            task.helpers(),
                            "\n",
                            helper -> helper.name()
                                    + (emails.containsKey(helper.id()) ? " <" + emails.get(helper.id()) + ">" : "")),
                    task.visibility() == Visibility.PRIVATE ? Vocabulary.wordFor("redmine.YES", language) : "",
                    joined(
                            firstOfProject ? own : List.of(),
                            "\n",
                            column -> ListCells.item(column.name(), column.done())));
        }
    }

    private static Set<PersonId> peopleOf(List<TaskView> page) {
        return page.stream()
                .flatMap(task -> Stream.concat(task.holder().stream(), task.helpers().stream()))
                .map(PersonName::id)
                .collect(Collectors.toSet());
    }

    private static <T> String joined(@Nullable List<T> items, String between, Function<T, String> text) {
        return items == null ? "" : items.stream().map(text).collect(Collectors.joining(between));
    }
}
