package org.crewbook.tasks.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.transaction.support.TransactionTemplate;

/** Seeded random work on subtasks, blockers, helpers, the bin and who is in a project: one step at a time, and then all at once. */
class RandomPlanningTest {

    private static final int TASKS = 12;

    private App app;
    private Api admin;
    private String group;
    private List<String> people;
    private List<String> projects;
    private List<String> tasks;

    @ParameterizedTest
    @EnumSource
    void theLimitHoldsAndTheSqlScopeAgreesWithThePolicy(Database database) {
        try (App empty = App.empty(database)) {
            setUp(empty);
            Random random = new Random(18);
            Set<String> outcomes = new TreeSet<>();
            for (int step = 1; step <= 300; step++) {
                Answer answer = play(random);
                outcomes.add(answer.status() == 422 ? answer.text("/code") : Integer.toString(answer.status()));
                app.assertQueuesSound();
                if (step % 30 == 0) {
                    assertAllHolds();
                }
            }
            assertThat(outcomes)
                    .contains(
                            "TASK.BLOCKED",
                            "TASK.CYCLE",
                            "TASK.OPEN_SUBTASKS",
                            "TASK.ASSIGNEE_CANNOT_SEE",
                            "TASK.LIMIT_REACHED")
                    .noneMatch(outcome -> outcome.startsWith("5"));

            List<Long> failures = Race.of(4, runner -> {
                Random own = new Random(runner);
                return IntStream.range(0, 25)
                        .filter(step -> play(own).status() >= 500)
                        .count();
            });

            assertThat(failures).containsOnly(0L);
            assertAllHolds();
        }
    }

    @ParameterizedTest
    @EnumSource
    void ofLinksThatWouldCloseACycleTogetherOneIsRefused(Database database) {
        Api api = App.on(database).admin();
        for (int round = 0; round < 5; round++) {
            List<String> ring = IntStream.range(0, 4)
                    .mapToObj(number -> api.task("Link", null))
                    .toList();
            api.put("/tasks/" + ring.get(0) + "/blockers/" + ring.get(1)).expect(200);
            api.put("/tasks/" + ring.get(2) + "/blockers/" + ring.get(3)).expect(200);

            List<Answer> answers = Race.of(
                    2,
                    runner -> api.put(
                            "/tasks/" + ring.get(2 * runner + 1) + "/blockers/" + ring.get((2 * runner + 2) % 4)));

            assertThat(Race.statuses(answers)).isEqualTo(Map.of(200, 1L, 422, 1L));
        }
    }

    @ParameterizedTest
    @EnumSource
    void twoLastBlockersThatFinishAtOnceLetTheTaskOutOfItsQueue(Database database) {
        Api api = App.on(database).admin();
        for (int round = 0; round < 5; round++) {
            String person = api.person("Waiting");
            String task = api.task("Blocked", null);
            List<String> blockers = List.of(api.task("One", null), api.task("Another", null));
            blockers.forEach(blocker ->
                    api.put("/tasks/" + task + "/blockers/" + blocker).expect(200));

            Race.of(
                    3,
                    runner -> runner < 2
                            ? api.post("/tasks/" + blockers.get(runner) + "/complete")
                                    .expect(200)
                            : api.put("/tasks/" + task + "/assignee", "personId", person, "wait", true)
                                    .expect(200));

            assertThat(api.get("/tasks/" + task).text("/assignee/id")).isEqualTo(person);
        }
    }

    private void setUp(App empty) {
        app = empty;
        admin = app.admin();
        admin.put("/settings/limit", "limit", 2).expect(200);
        group = admin.post("/groups", "name", "Board").id();
        people = Stream.of("Ann", "Bob", "Cem").map(admin::person).toList();
        projects = Stream.of("OPEN", "PRIVATE")
                .map(visibility -> admin.post("/projects", "name", visibility, "visibility", visibility)
                        .id())
                .toList();
        tasks = IntStream.range(0, TASKS)
                .mapToObj(number -> admin.post("/tasks", "title", "Task", "projectId", projects.get(number % 2))
                        .id())
                .toList();
    }

    private Answer play(Random random) {
        String task = "/tasks/" + tasks.get(random.nextInt(TASKS));
        String other = tasks.get(random.nextInt(TASKS));
        String person = people.get(random.nextInt(people.size()));
        String projectId = projects.get(random.nextInt(2));
        String project = "/projects/" + projectId;
        boolean either = random.nextInt(3) > 0;
        return switch (random.nextInt(18)) {
            case 0, 1, 2, 3 -> admin.put(task + "/assignee", "personId", person, "wait", either);
            case 4, 5 -> admin.post(task + "/complete?withSubtasks=" + !either);
            case 6, 7 -> admin.post(task + "/reopen?wait=" + either);
            case 8, 9 -> putOrDelete(task + "/blockers/" + other, either);
            case 10, 11 -> putOrDelete(task + "/helpers/" + person, either);
            case 12 -> patch(task, "parentId", either ? other : null);
            case 13 ->
                either
                        ? patch(task, "projectId", projectId)
                        : patch(project, "visibility", random.nextBoolean() ? "OPEN" : "PRIVATE");
            case 14 -> either ? admin.post(task + "/restore") : admin.delete(task);
            case 15 -> putOrDelete(project + "/members/" + person, either);
            case 16 ->
                putOrDelete(
                        random.nextBoolean() ? project + "/groups/" + group : "/groups/" + group + "/members/" + person,
                        either);
            default ->
                either
                        ? admin.post(task + "/restore")
                        : patch("/people/" + person, "role", random.nextBoolean() ? "ADMIN" : "MEMBER");
        };
    }

    private Answer putOrDelete(String path, boolean put) {
        return put ? admin.put(path) : admin.delete(path);
    }

    private Answer patch(String path, String field, String value) {
        Answer saved = admin.get(path);
        return saved.status() == 200 ? admin.patch(path, "version", saved.version(), field, value) : saved;
    }

    private void assertAllHolds() {
        app.assertBooksBalance();
        app.assertQueuesSound();
        assertThat(app.count("""
                task t JOIN task parent ON parent.id = t.parent_id WHERE t.deleted_at IS NULL AND (parent.deleted_at IS NOT NULL
                OR t.project_id <> parent.project_id OR (t.state = 'OPEN' AND parent.state <> 'OPEN'))""")).as("subtasks at odds with their parent").isZero();
        List<Long> ids = tasks.stream().map(Long::valueOf).toList();
        for (String person : people) {
            TaskScope scope = TaskScope.of(new Actor(
                    PersonId.of(person),
                    "",
                    Role.valueOf(admin.get("/people/" + person).text("/role"))));
            List<Long> byPolicy = app.bean(TransactionTemplate.class)
                    .execute(status -> app.bean(TaskRepository.class).lockAll(ids).stream()
                            .filter(task -> task.deletion().isEmpty()
                                    && app.bean(TaskAccessPolicy.class).maySee(PersonId.of(person), task))
                            .map(Task::id)
                            .toList());
            assertThat(app.bean(TaskQueries.class).among(scope, ids))
                    .extracting(TaskView::id)
                    .containsExactlyInAnyOrderElementsOf(byPolicy);
        }
    }
}
