package org.crewbook.tasks.web;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.TaskView;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Prepares what several task pages show: rows, and the menu of people with their loads. */
@Component
class TaskDisplay {

    private final Loads loads;

    TaskDisplay(Loads loads) {
        this.loads = loads;
    }

    Page<TaskRow> rows(Page<TaskView> tasks, Wording wording) {
        Map<PersonId, Slots> slots = slotsOf(tasks.items(), wording);
        return tasks.map(task -> TaskRow.of(task, slots, wording));
    }

    TaskRow row(TaskView task, Wording wording) {
        return TaskRow.of(task, slotsOf(List.of(task), wording), wording);
    }

    List<Choice> assigneeMenu(@Nullable PersonId current, Wording wording) {
        Stream<Choice> people = loads.candidates(current).stream()
                .map(load -> new Choice(
                        load.person().id().toString(), Slots.of(load, wording).asText()));
        return Choice.menu(wording.text("task.unassigned"), people, wording.language());
    }

    private Map<PersonId, Slots> slotsOf(List<TaskView> tasks, Wording wording) {
        return loads.slotsOf(
                tasks.stream()
                        .map(TaskView::assigneeId)
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet()),
                wording);
    }
}
