package org.crewbook.tasks.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;

class ManyPeopleTest {
    @Test
    void pastTwoHundredPeopleATasksPageOffersEveryoneOnlyWhenAsked() {
        try (App app = App.empty(Database.H2);
                Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            List<String> besidesTheAdmin = IntStream.range(0, 199)
                    .mapToObj(number -> app.admin().person("Person " + number))
                    .toList();
            String page = "/tasks/" + app.admin().task("Sweep", besidesTheAdmin.get(7));

            assertThat(offered(visitor.open(page))).hasSize(199);

            String newcomer = app.admin().person("Person 199");

            assertThat(offered(visitor.open(page))).singleElement().asString().startsWith("Person 7");
            assertThat(offered(visitor.follow("Choose someone else"))).hasSize(200);

            visitor.choose("assigneeId", newcomer).click("#Assign");

            assertThat(app.admin().get(page).text("/assignee/name")).isEqualTo("Person 199");
        }
    }

    private static List<String> offered(Visitor visitor) {
        return visitor.texts("#AssignmentForm option").stream()
                .filter(text -> text.startsWith("Person"))
                .toList();
    }
}
