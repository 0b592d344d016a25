package org.crewbook.tasks.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Database.class)
class TasksApiTest {

    private final App app;
    private final Api api;

    TasksApiTest(Database database) {
        app = App.on(database);
        api = app.admin();
    }

    @Test
    void theLimitHoldsOnCreateEditAssignAndReopen() {
        String mina = api.personWithOpenTasks("Mina", 2);
        String done = api.task("Done", mina);
        api.post("/tasks/" + done + "/complete").expect(200);
        api.task("Third", mina);
        String spare = "/tasks/" + api.task("Spare", null);

        Answer refused =
                api.post("/tasks", "title", "Fourth", "assigneeId", mina).expect(422, "TASK.LIMIT_REACHED");
        api.patch(spare, "version", 0, "title", "Renamed", "assigneeId", mina).expect(422, "TASK.LIMIT_REACHED");
        api.put(spare + "/assignee", "personId", mina).expect(422, "TASK.LIMIT_REACHED");
        api.post("/tasks/" + done + "/reopen").expect(422, "TASK.LIMIT_REACHED");

        assertThat(refused.text("/detail")).startsWith("Mina already has 3 active tasks.");
        assertThat(api.get(spare).text("/title")).isEqualTo("Spare");
        assertThat(api.get("/workloads/" + mina).text("/active")).isEqualTo("3");
        assertThat(api.post("/tasks/" + done + "/reopen?unassigned=true")
                        .expect(200)
                        .text("/assignee"))
                .isNull();
    }

    @Test
    void theRefusalIsInTheClientsLanguage() {
        String mina = api.personWithOpenTasks("Mina", 3);

        Answer refused = api.with("Accept-Language", "ja").post("/tasks", "title", "Fourth", "assigneeId", mina);

        assertThat(refused.expect(422, "TASK.LIMIT_REACHED").text("/detail")).contains("Mina", "タスク");
    }

    @Test
    void twentyRequestsForTheLastSlotHaveOneWinner() {
        String mina = api.personWithOpenTasks("Mina", 0);
        List<String> completed = Stream.generate(() -> api.post("/tasks/" + api.task("Done", mina) + "/complete")
                        .id())
                .limit(20)
                .toList();
        List<String> spare =
                Stream.generate(() -> api.task("Spare", null)).limit(20).toList();
        api.task("First", mina);
        api.task("Second", mina);

        List<Answer> answers = Race.of(20, number -> switch (number % 4) {
            case 0 -> api.post("/tasks", "title", "Racing", "assigneeId", mina);
            case 1 -> api.put("/tasks/" + spare.get(number) + "/assignee", "personId", mina);
            case 2 -> api.patch("/tasks/" + spare.get(number), "version", 0, "assigneeId", mina);
            default -> api.post("/tasks/" + completed.get(number) + "/reopen");
        });

        assertThat(answers)
                .filteredOn(answer -> answer.status() >= 300)
                .hasSize(19)
                .allSatisfy(answer -> answer.expect(422, "TASK.LIMIT_REACHED"));
        assertThat(api.get("/tasks?state=OPEN&assignee=" + mina).text("/total")).isEqualTo("3");
    }

    @RepeatedTest(5)
    void nobodyWhoIsDeletedKeepsATaskThatRacedIn() {
        String leaving = api.person("Leaving");

        List<Answer> answers = Race.of(
                6,
                number -> number == 3
                        ? api.delete("/people/" + leaving)
                        : api.post("/tasks", "title", "Racing", "assigneeId", leaving));

        assertThat(Race.statuses(answers).keySet()).contains(204).isSubsetOf(201, 204, 422);
        assertThat(app.count("task WHERE assignee_id = ?", UUID.fromString(leaving)))
                .isZero();
    }

    @Test
    void aPatchChangesOnlyWhatItNamesAndOnlyTheVersionThatWasRead() {
        String mina = api.person("Mina");
        String task = "/tasks/"
                + api.post("/tasks", "title", "Old", "description", "Kept", "assigneeId", mina)
                        .id();

        Answer renamed = api.patch(task, "version", 0, "title", "New").expect(200);

        assertThat(List.of(renamed.text("/title"), renamed.text("/description"), renamed.text("/assignee/id")))
                .containsExactly("New", "Kept", mina);
        api.patch(task, "version", 0, "title", "Late").expect(409, "REQUEST.STALE");
        assertThat(api.patch(task, "version", renamed.version(), "assigneeId", null)
                        .expect(200)
                        .text("/assignee"))
                .isNull();
    }

    @Test
    void onlyAnOpenTaskGoesToOnlyAnActivePerson() {
        String away = api.person("Away");
        api.post("/people/" + away + "/deactivate").expect(200);
        String task = "/tasks/" + api.task("Task", null);

        api.put(task + "/assignee", "personId", away).expect(422, "TASK.ASSIGNEE_INACTIVE");
        api.post(task + "/complete").expect(200);
        api.put(task + "/assignee", "personId", api.person("Here")).expect(422, "TASK.NOT_OPEN");
    }

    @Test
    void pagesNeitherSkipNorRepeatATask() {
        IntStream.range(0, 8).forEach(number -> api.task("Paged", null));

        List<Long> listed = api.all("/tasks?limit=7&assignee=none").stream()
                .map(task -> task.get("id").asLong())
                .toList();

        assertThat(listed)
                .isEqualTo(app.jdbc()
                        .sql("SELECT id FROM task WHERE assignee_id IS NULL AND deleted_at IS NULL ORDER BY id DESC")
                        .query(Long.class)
                        .list());
    }
}
