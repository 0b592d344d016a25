package org.crewbook.tasks.web.project;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.project.ProjectService;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.domain.project.ProjectColumn;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** A project's leads define its columns. */
@Controller
@RequestMapping("/projects/{id}/edit-columns")
class ProjectColumnsController {

    /** Each map is by the row's number. A row without a name is no column. */
    record ColumnsForm(
            @Nullable Map<String, String> column,
            @Nullable Map<String, String> place,
            @Nullable Map<String, String> name,
            @Nullable Map<String, String> limit,
            @Nullable Map<String, String> done,
            @Nullable String version) {

        static ColumnsForm of(ProjectView saved) {
            ColumnsForm form = new ColumnsForm(
                    new TreeMap<>(),
                    new TreeMap<>(),
                    new TreeMap<>(),
                    new TreeMap<>(),
                    new TreeMap<>(),
                    Long.toString(saved.version()));
            for (int index = 0; index < saved.columns().size(); index++) {
                ProjectView.Column one = saved.columns().get(index);
                String row = Integer.toString(index);
                requireNonNull(form.column).put(row, one.id().toString());
                requireNonNull(form.place).put(row, Integer.toString(index + 1));
                requireNonNull(form.name).put(row, one.name());
                requireNonNull(form.limit).put(row, Objects.toString(one.limit(), ""));
                requireNonNull(form.done).put(row, one.done() ? "on" : "");
            }
            return form;
        }

        /** A new row comes before the one whose place it takes, or else last. Done columns come after all others. */
        List<ProjectColumn> columns() {
            return IntStream.range(0, ProjectColumn.MOST_PER_PROJECT + SPARE_ROWS)
                    .boxed()
                    .filter(row -> cell(name, row).isPresent())
                    .sorted(Comparator.comparing(
                                    (Integer row) -> cell(place, row).isEmpty() ? 1 : 0)
                            .thenComparingLong(row -> cell(place, row)
                                    .map(typed -> Fields.number("columns", typed))
                                    .orElse(0L))
                            .thenComparing(row -> cell(column, row).isPresent()))
                    .map(row -> ProjectColumn.typed(
                            cell(column, row)
                                    .map(id -> Fields.uuid("columns", id))
                                    .orElse(null),
                            cell(name, row).orElseThrow(),
                            cell(done, row).isPresent(),
                            cell(limit, row)
                                    .map(typed -> Fields.number("columns", typed))
                                    .orElse(null)))
                    .sorted(Comparator.comparing(ProjectColumn::done))
                    .toList();
        }

        private static Optional<String> cell(@Nullable Map<String, String> cells, int row) {
            return Fields.given(cells == null ? null : cells.get(Integer.toString(row)));
        }
    }

    private static final int SPARE_ROWS = 2;

    private final ProjectService projects;
    private final ProjectQueries queries;

    ProjectColumnsController(ProjectService projects, ProjectQueries queries) {
        this.projects = projects;
        this.queries = queries;
    }

    @GetMapping
    ModelAndView show(Actor actor, @PathVariable UUID id, PageContext context) {
        ProjectView saved = queries.get(actor, id, context.wording()).toLead();
        return new ModelAndView("tasks/project-columns-edit", "project", saved)
                .addObject("form", context.newForm(ColumnsForm.of(saved)))
                .addObject(
                        "rows",
                        IntStream.range(0, saved.columns().size() + SPARE_ROWS)
                                .boxed()
                                .toList());
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "show")
    Redirect save(Actor actor, @PathVariable UUID id, ColumnsForm form, PageContext context) {
        projects.arrangeColumns(actor, id, Fields.number("version", form.version()), form.columns(), context.wording());
        return Redirect.to("/projects/" + id + "/columns").withNotice("column.saved");
    }
}
