package org.crewbook.tasks.web.overview;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.people.PersonStanding;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Picker;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.application.query.TaskFilter;
import org.jspecify.annotations.Nullable;

/** One of the list's further filters. */
record FilterMenu(String name, String label, List<Choice> choices, String chosen) {

    static FilterMenu ofNames(String field, List<String> known, @Nullable String chosen, Wording wording) {
        return of(
                field,
                wording.text("field." + field),
                names(wording.text("filter.any"), known, chosen, wording),
                chosen);
    }

    static FilterMenu ofColumns(ProjectView project, @Nullable String chosen, Wording wording) {
        Stream<Choice> columns =
                project.columns().stream().map(column -> new Choice(column.id().toString(), column.name()));
        return of("columnId", wording.text("field.columnId"), afterAny(columns, wording), chosen);
    }

    static FilterMenu ofDues(@Nullable String chosen, Wording wording) {
        return of(
                "due",
                wording.text("field.due"),
                afterAny(Choice.ofAll(TaskFilter.Due.values(), "due.", wording).stream(), wording),
                chosen);
    }

    static FilterMenu ofOrders(@Nullable String chosen, Wording wording) {
        return of("sort", wording.text("field.sort"), Choice.ofAll(TaskFilter.Sort.values(), "sort.", wording), chosen);
    }

    static Picker assignees(TaskFilter filter, Candidates<PersonStanding> people, PageContext context) {
        Wording wording = context.wording();
        List<Choice> fixed = List.of(
                new Choice("", wording.text("filter.any")),
                new Choice("none", wording.text("task.unassigned")),
                new Choice("me", wording.text("filter.me")));
        return context.picker(
                "assignee",
                requireNonNullElse(filter.assignee(), ""),
                fixed,
                people,
                person -> new Choice(person.id().toString(), person.label()));
    }

    private static List<Choice> afterAny(Stream<Choice> choices, Wording wording) {
        return Stream.concat(Stream.of(new Choice("", wording.text("filter.any"))), choices)
                .toList();
    }

    private static FilterMenu of(String name, String label, List<Choice> choices, @Nullable String chosen) {
        return new FilterMenu(name, label, choices, requireNonNullElse(chosen, ""));
    }

    /** What the address asks for is always in the menu, spelt as it is there. */
    private static List<Choice> names(String any, List<String> known, @Nullable String chosen, Wording wording) {
        Optional<String> wanted = Fields.given(chosen);
        Stream<String> others = known.stream()
                .filter(name ->
                        wanted.map(Folding::of).filter(Folding.of(name)::equals).isEmpty());
        return Choice.menu(
                any, Stream.concat(wanted.stream(), others).map(name -> new Choice(name, name)), wording.language());
    }
}
