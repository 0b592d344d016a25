package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;

class ManyPeopleTest {

    @Test
    void pastTwoHundredPeopleEveryMenuOfThemIsSearchedAndThatNeedsNoJavaScript() {
        try (App app = App.empty(Database.H2);
                Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            Api api = app.admin();
            api.upload(
                            "/imports/people",
                            IntStream.range(0, 199)
                                    .mapToObj(number -> "Person " + number + "\n")
                                    .collect(Collectors.joining("", "Name\n", ""))
                                    .getBytes(UTF_8))
                    .expect(201);
            String page = "/tasks/"
                    + api.task("Sweep", api.get("/people?q=Person+198").text("/items/0/id"));
            assertThat(offered(visitor.open(page))).hasSize(199);

            String newcomer = api.person("Person Zoë");

            assertThat(offered(visitor.open(page))).singleElement().asString().startsWith("Person 198");
            for (String other : List.of(
                    "/tasks/new",
                    "/tasks?more=on&select=on",
                    "/schedules/new",
                    "/accounts/new",
                    "/charges/new",
                    "/mailings/new")) {
                assertThat(offered(visitor.open(other))).as(other).isEmpty();
                assertThat(visitor.sees(".finder")).as(other).isTrue();
            }
            assertThat(offered(
                            visitor.open(page).type("find-assigneeId", "person").click(".find")))
                    .hasSize(21);
            visitor.type("find-assigneeId", "zoe").click(".find").click("#Assign");
            assertThat(api.get(page).text("/assignee/id")).isEqualTo(newcomer);

            visitor.open("/tasks/new")
                    .type("title", "Typed first")
                    .type("find-assigneeId", "ZOË")
                    .click(".find");
            assertThat(List.of(visitor.value("title"), visitor.value("assigneeId")))
                    .containsExactly("Typed first", newcomer);
            visitor.submit();
            assertThat(api.titles("assignee=" + newcomer)).containsExactly("Typed first", "Sweep");
        }
    }

    private static List<String> offered(Visitor visitor) {
        return visitor.texts("main option").stream()
                .filter(text -> text.startsWith("Person"))
                .toList();
    }
}
