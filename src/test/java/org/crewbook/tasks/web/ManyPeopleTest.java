package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;

class ManyPeopleTest {

    private static final String MENU = "#AssignedPersonCombobox option";

    @Test
    void pastTwoHundredPeopleATasksMenuListsThemOnlyWhenAsked() {
        try (App app = App.withAdmin(Database.H2);
                Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            String besidesTheAdmin = IntStream.range(1, 200)
                    .mapToObj("Member %1$d,member%1$d@example.org\n"::formatted)
                    .collect(Collectors.joining("", "Name,Email\n", ""));
            app.admin()
                    .upload("/imports/people", besidesTheAdmin.getBytes(UTF_8))
                    .expect(201);
            String page = "/tasks/" + app.admin().task("Sweep", null);

            assertThat(visitor.open(page).sees("#Everyone")).isFalse();
            assertThat(visitor.texts(MENU)).anyMatch(choice -> choice.startsWith("Member 199"));

            String newcomer = app.admin().person("Newcomer");

            assertThat(visitor.open(page).texts(MENU)).noneMatch(choice -> choice.startsWith("Member"));

            visitor.follow("Choose someone else").choose("assigneeId", newcomer).click("#Assign");

            assertThat(visitor.value("assigneeId")).isEqualTo(newcomer);
            assertThat(app.admin().get(page).text("/assignee/name")).isEqualTo("Newcomer");
        }
    }
}
