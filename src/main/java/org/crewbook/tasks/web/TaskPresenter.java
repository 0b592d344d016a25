package org.crewbook.tasks.web;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Picker;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.query.TaskView;
import org.springframework.stereotype.Component;

/** Prepares what several task pages show: rows, the menu of people with their loads, and notices. */
@Component
public class TaskPresenter {

    private final Loads loads;
    private final Clock clock;

    TaskPresenter(Loads loads, Clock clock) {
        this.loads = loads;
        this.clock = clock;
    }

    /** Says where a task has ended up. */
    public static Redirect placed(TaskView task, String path) {
        return task.holder()
                .map(holder -> Redirect.to(path)
                        .withNotice(
                                task.waitingFor() == null ? "task.assigned" : "task.queued", task.id(), holder.label()))
                .orElseGet(() -> Redirect.to(path).withNotice("task.nowUnassigned", task.id()));
    }

    /** The slots of whoever has one of the tasks, and the reader's own. */
    public Map<PersonId, Slots> slotsFor(List<TaskView> tasks, Actor reader, Wording wording) {
        Stream<PersonId> holders =
                tasks.stream().flatMap(task -> task.holder().stream()).map(PersonName::id);
        return loads.slotsOf(Stream.concat(holders, Stream.of(reader.id())).collect(Collectors.toSet()), wording);
    }

    public List<TaskRow> rows(List<TaskView> tasks, Map<PersonId, Slots> slots, Wording wording) {
        LocalDate today = wording.dayOf(clock.instant());
        return tasks.stream()
                .map(task -> TaskRow.of(task, slots, today, wording))
                .toList();
    }

    public Picker assigneePicker(Form form, Optional<PersonName> holder, PageContext context) {
        return picker(
                "assigneeId",
                form,
                List.of(new Choice("", context.wording().text("task.unassigned"))),
                holder,
                context);
    }

    /** Each person is shown with their load, so that a refusal rarely surprises. */
    public Picker picker(
            String field, Form form, List<Choice> fixed, Optional<PersonName> holder, PageContext context) {
        return context.picker(
                field,
                form.value(field),
                fixed,
                loads.pickable(holder.map(PersonName::id).orElse(null)),
                load -> new Choice(
                        load.person().id().toString(),
                        Slots.of(load, context.wording()).asText()));
    }
}
