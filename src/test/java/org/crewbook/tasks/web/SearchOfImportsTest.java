package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.platform.database.Listing;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Imported tasks share their common words. Search must not show it. */
@ParameterizedClass
@EnumSource(Database.class)
class SearchOfImportsTest {

    private final App app;
    private final Api api;

    SearchOfImportsTest(Database database) {
        app = App.empty(database);
        api = app.admin();
    }

    @AfterEach
    void putBack() {
        app.close();
    }

    @Test
    void aTaskThatChangesLosesItsOldWordsAndKeepsTheOthers() {
        importing(6);
        String changed = taskWith("room2");
        api.patch(changed, "version", api.get(changed).version(), "title", "Sweep room2")
                .expect(200);
        api.post(taskWith("room3") + "/comments", "text", "Sweep first").expect(201);

        assertThat(api.titles("q=pai"))
                .containsExactly("Paint room6", "Paint room5", "Paint room4", "Paint room3", "Paint room1");
        assertThat(api.titles("q=sweep+walls")).containsExactly("Paint room3", "Sweep room2");
        assertThat(api.titles("q=paint+even&sort=OLDEST")).containsExactly("Paint room4", "Paint room6");
    }

    @Test
    void whatLeavesTheBinIsFoundAgainOrNotCountedAtAll() {
        importing(5);
        String restored = taskWith("room1");
        IntStream.rangeClosed(1, 5)
                .forEach(room -> api.delete(taskWith("room" + room)).expect(204));
        api.post(restored + "/restore").expect(200);
        app.travelTo(Instant.now().plus(Duration.ofDays(31)).toString());

        assertThat(api.get("/tasks?q=paint").text("/total")).isEqualTo("1");
        assertThat(api.titles("q=paint")).containsExactly("Paint room1");

        api.post(restored + "/comments", "text", "Done").expect(201);
        app.runJobs();
        assertThat(app.count("task_lot_word") + app.count("task_lot")).isZero();
        assertThat(api.titles("q=paint")).containsExactly("Paint room1");
    }

    @Test
    void aWordOfVeryManyTasksGoesWithEveryOrder() {
        int rooms = Listing.MOST_TO_LOOK_UP + 10;
        api.task("Before", null);
        importing(rooms);
        api.task("After", null);
        String changed = taskWith("room1003");
        api.patch(changed, "version", api.get(changed).version(), "title", "Sweep")
                .expect(200);

        assertThat(app.count("task_word")).as("rows for single uses").isLessThan(rooms + 10);
        for (String sort : List.of("NEWEST", "OLDEST", "DUE", "PRIORITY", "QUEUE")) {
            assertThat(api.all("/tasks?q=paint&limit=500&sort=" + sort))
                    .extracting(task -> task.get("title").asString())
                    .hasSize(rooms - 1)
                    .doesNotHaveDuplicates()
                    .allMatch(title -> title.startsWith("Paint"));
            assertThat(api.get("/tasks?q=paint&sort=" + sort).text("/total")).isEqualTo(Integer.toString(rooms - 1));
        }
    }

    @Test
    void aWordThatNoTaskHasAnyMoreIsNotKept() {
        importing(8);
        for (String task : api.get("/tasks?q=even").each("/id")) {
            api.patch("/tasks/" + task, "version", api.get("/tasks/" + task).version(), "description", "")
                    .expect(200);
        }
        app.runJobs();

        assertThat(app.jdbc()
                        .sql("SELECT word FROM task_lot_word")
                        .query((row, number) -> new String(row.getBytes(1), UTF_8))
                        .list())
                .containsExactlyInAnyOrder("paint", "odd", "walls");
        assertThat(api.titles("q=walls")).containsExactly("Paint room7", "Paint room5", "Paint room3", "Paint room1");
    }

    @Test
    void aLargeProjectIsFoundByItsNewNameAndOtherTasksStayInTheirLot() {
        importing(4);
        api.upload(
                        "/imports/tasks",
                        IntStream.rangeClosed(1, 301)
                                .mapToObj("Tile%s,Roof\n"::formatted)
                                .collect(Collectors.joining("", "Title,Project\n", ""))
                                .getBytes(UTF_8))
                .expect(201);
        String project = "/projects/" + api.get("/projects").text("/items/0/id");
        api.patch(project, "version", api.get(project).version(), "name", "Attic")
                .expect(200);
        app.runJobs();

        assertThat(api.get("/tasks?q=attic").text("/total")).isEqualTo("301");
        assertThat(api.titles("q=roof")).isEmpty();
        assertThat(app.count("task_word WHERE word = ?", (Object) "paint".getBytes(UTF_8)))
                .isZero();
        assertThat(app.count("renamed_project")).isZero();
    }

    private void importing(int rooms) {
        api.upload(
                        "/imports/tasks",
                        IntStream.rangeClosed(1, rooms)
                                .mapToObj(room ->
                                        "Paint room%d,%s walls\n".formatted(room, room % 2 == 0 ? "even" : "odd"))
                                .collect(Collectors.joining("", "Title,Description\n", ""))
                                .getBytes(UTF_8))
                .expect(201);
    }

    private String taskWith(String word) {
        return "/tasks/" + api.get("/tasks?q=" + word).text("/items/0/id");
    }
}
