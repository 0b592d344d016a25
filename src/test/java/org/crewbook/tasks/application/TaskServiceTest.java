package org.crewbook.tasks.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Role;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.TaskState;
import org.crewbook.tasks.domain.WhenFull;
import org.crewbook.testing.App;
import org.junit.jupiter.api.Test;

class TaskServiceTest {

    private static final App APP = App.shared();

    private final TaskService tasks = APP.bean(TaskService.class);
    private final TaskQueries queries = APP.bean(TaskQueries.class);
    private final Actor actor = new Actor(PersonId.of(APP.admin().person("Author")), "Author", Role.MEMBER);

    @Test
    void listsAllTasksNewestFirst() {
        TaskView older = create("Older", null);
        TaskView newer = create("Newer", null);

        Page<TaskView> page = queries.list(actor, inState(null), Paging.first());

        assertThat(page.items()).startsWith(newer, older);
        assertThat(page.total()).isEqualTo(APP.count("""
                task t WHERE deleted_at IS NULL
                AND NOT EXISTS (SELECT 1 FROM project p WHERE p.id = t.project_id AND p.visibility = 'PRIVATE')"""));
    }

    @Test
    void listsOnlyTheTasksInTheStateAskedFor() {
        TaskView open = create("Open", null);
        TaskView completed = APP.bean(TaskCompletionService.class)
                .complete(actor, create("Completed", null).id(), null)
                .task();

        assertThat(queries.list(actor, inState("OPEN"), Paging.first()).items())
                .contains(open)
                .allMatch(task -> task.state() == TaskState.OPEN);
        assertThat(queries.list(actor, inState("COMPLETED"), Paging.first()).items())
                .contains(completed)
                .allMatch(task -> task.state() == TaskState.COMPLETED);
    }

    @Test
    void createsAnOpenUnassignedTaskFromATitle() {
        TaskView task =
                queries.get(TaskScope.SYSTEM, create("Just a title", null).id());

        assertThat(task.title()).isEqualTo("Just a title");
        assertThat(task.state()).isEqualTo(TaskState.OPEN);
        assertThat(task.assignee()).isNull();
        assertThat(task.createdBy().id()).isEqualTo(actor.id());
    }

    @Test
    void createsATaskForAPerson() {
        assertThat(create("For someone", actor.id()).assignee())
                .extracting(PersonName::id, PersonName::name)
                .containsExactly(actor.id(), "Author");
    }

    @Test
    void refusesATaskWithoutATitle() {
        assertRefused(() -> create(null, null), "FIELD.REQUIRED");
    }

    private TaskView create(String title, PersonId assignee) {
        return tasks.create(
                actor, new NewTask(TaskDetails.typed(title, null), TaskPlacement.UNCHANGED, assignee, WhenFull.REFUSE));
    }

    private static TaskFilter inState(String state) {
        return new TaskFilter(state, null, null, null, null, null, null, null, null, null, null);
    }
}
