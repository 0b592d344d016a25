package org.crewbook.tasks.web.overview;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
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
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.jspecify.annotations.Nullable;

/** One of the list's further filters. */
record FilterMenu(String name, String label, List<Choice> choices, String chosen) {

    static List<FilterMenu> all(TaskFilter filter, TaskQueries tasks, Wording wording) {
        String any = wording.text("filter.any");

        List<Choice> dues = new ArrayList<>(List.of(new Choice("", any)));
        dues.addAll(Choice.ofAll(TaskFilter.Due.values(), "due.", wording));
        return List.of(
                of(
                        "label",
                        wording.text("field.label"),
                        names(any, tasks.labels(), filter.label(), wording),
                        filter.label()),
                of(
                        "project",
                        wording.text("field.project"),
                        names(any, tasks.projects(), filter.project(), wording),
                        filter.project()),
                of("due", wording.text("field.due"), dues, filter.due()),
                of(
                        "sort",
                        wording.text("field.sort"),
                        Choice.ofAll(TaskFilter.Sort.values(), "sort.", wording),
                        filter.sort()));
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
