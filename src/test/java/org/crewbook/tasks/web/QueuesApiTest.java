package org.crewbook.tasks.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Database.class)
class QueuesApiTest {

    private final App app;
    private final Api api;

    QueuesApiTest(Database database) {
        app = App.on(database);
        api = app.admin();
    }

    @AfterEach
    void queuesAreSound() {
        app.assertQueuesSound();
    }

    @Test
    void aWaitingTaskArrivesWhenASlotFreesAndThePersonIsTold() {
        App.Login mina = app.login(Role.MEMBER);
        List<String> ids = Stream.of("A", "B", "C", "Later", "Sooner")
                .map(title -> api.queued(title, mina.id()))
                .toList();
        assertThat(api.get("/tasks/" + ids.get(3)).text("/waitingFor/id")).isEqualTo(mina.id());
        api.put("/tasks/" + ids.get(4) + "/place", "place", 1).expect(200);
        api.patch(
                        "/tasks/" + ids.get(3),
                        "version",
                        api.get("/tasks/" + ids.get(3)).version(),
                        "title",
                        "Still later")
                .expect(200);

        mina.api().post("/tasks/" + ids.get(0) + "/complete").expect(200);

        assertThat(mina.api().titles("holder=me&state=OPEN&sort=QUEUE"))
                .containsExactly("Sooner", "C", "B", "Still later");
        assertThat(mina.api().get("/notifications").text("/items/0/text")).isEqualTo("Next from your queue: “Sooner”");
        assertThat(api.get("/tasks/" + ids.get(4) + "/history").each("/kind"))
                .containsExactly("PROMOTED", "QUEUED", "CREATED");
    }

    @Test
    void aRaisedLimitDrawsOnTheQueueAndDeactivatingEmptiesIt() {
        String mina = api.person("Mina");
        IntStream.range(0, 6).forEach(number -> api.queued("Job", mina));

        Answer raised = api.put("/workloads/" + mina, "limit", 5).expect(200);
        assertThat(List.of(raised.text("/active"), raised.text("/waiting"), raised.text("/limit")))
                .containsExactly("5", "1", "5");

        api.post("/people/" + mina + "/deactivate").expect(200);
        Answer usual = api.put("/workloads/" + mina, "limit", null).expect(200);
        assertThat(List.of(usual.text("/active"), usual.text("/waiting"), usual.text("/limit")))
                .containsExactly("5", "0", "3");
    }

    @Test
    void ofSeveralClaimsAtOnceOneWins() {
        List<Api> members =
                Stream.generate(() -> app.login(Role.MEMBER).api()).limit(4).toList();
        String task = api.task("Wanted", null);

        List<Answer> answers = Race.of(4, number -> members.get(number).post("/tasks/" + task + "/claim"));

        assertThat(answers)
                .filteredOn(answer -> answer.status() != 200)
                .hasSize(3)
                .allSatisfy(answer -> answer.expect(422, "TASK.ALREADY_TAKEN"));
    }

    @Test
    void bulkActionsAreAllOrNothing() {
        String mina = api.personWithOpenTasks("Mina", 1);
        List<Long> ids = Stream.generate(() -> Long.valueOf(api.task("Bulk", null)))
                .limit(3)
                .toList();

        Answer refused = api.post("/tasks/bulk", "ids", ids, "action", "ASSIGN", "personId", mina)
                .expect(422, "TASK.LIMIT_REACHED", "personId");
        assertThat(refused.text("/detail")).isEqualTo("Mina has room for only 2 tasks, not 3, so nothing was changed.");
        assertThat(api.titles("assignee=" + mina)).hasSize(1);

        api.post("/tasks/bulk", "ids", ids.subList(0, 2), "action", "ASSIGN", "personId", mina)
                .expect(200);
        api.post("/tasks/bulk", "ids", ids, "action", "LABEL", "labels", List.of(mina))
                .expect(200);
        api.post("/tasks/bulk", "ids", ids, "action", "COMPLETE").expect(200);
        assertThat(api.titles("state=COMPLETED&label=" + mina)).hasSize(3);
        api.post("/tasks/bulk", "ids", ids, "action", "DELETE").expect(200);
        assertThat(api.titles("label=" + mina)).isEmpty();
    }

    /** Limits only rise here, so that whatever is seen above one at any moment was pushed there. */
    @Test
    void randomOperationsFromManyThreadsKeepBothRules() {
        List<String> people = Stream.of("Ann", "Bo", "Cy").map(api::person).toList();
        List<Long> tasks = new CopyOnWriteArrayList<>(IntStream.range(0, 16)
                .mapToObj(number -> Long.valueOf(api.queued("Seed", people.get(number % 3))))
                .toList());

        Race.of(6, thread -> {
            Random random = new Random(thread);
            for (int step = 0; step < 50; step++) {
                Answer answer = play(random, people, tasks, thread == 0 && step == 25);
                assertThat(answer.status()).as(answer.body()).isIn(200, 201, 204, 404, 422);
                assertThat(app.count(
                                "workload w WHERE w.person_id = ? AND w.task_limit < (SELECT COUNT(*) FROM task t WHERE t.assignee_id = w.person_id AND t.state = 'OPEN')",
                                UUID.fromString(people.get(step % 3))))
                        .isZero();
            }
            return thread;
        });
    }

    private Answer play(Random random, List<String> people, List<Long> tasks, boolean raise) {
        String person = people.get(random.nextInt(people.size()));
        List<Long> several =
                random.ints(3, 0, tasks.size()).mapToObj(tasks::get).toList();
        String task = "/tasks/" + several.get(0);
        if (raise) {
            return api.put("/workloads/" + person, "limit", 4);
        }
        return switch (random.nextInt(16)) {
            case 0, 1 -> api.post(task + "/complete");
            case 2, 3 -> api.post(task + "/reopen?wait=" + random.nextBoolean());
            case 4 -> api.put(task + "/assignee", "personId", null);
            case 5 -> api.put(task + "/place", "place", 1);
            case 6 ->
                api.post(
                        "/tasks/bulk",
                        "ids",
                        several,
                        "action",
                        random.nextBoolean() ? "ASSIGN" : "COMPLETE",
                        "personId",
                        person);
            case 7 -> api.post("/people/" + person + (random.nextInt(4) == 0 ? "/deactivate" : "/activate"));
            case 8 -> random.nextInt(3) == 0 ? api.delete(task) : api.post(task + "/share");
            case 9 -> {
                Answer created = api.post("/tasks", "title", "New", "assigneeId", person, "wait", true);
                if (created.status() == 201) {
                    tasks.add(Long.valueOf(created.id()));
                }
                yield created;
            }
            default -> api.put(task + "/assignee", "personId", person, "wait", random.nextInt(4) > 0);
        };
    }
}
