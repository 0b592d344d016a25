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
    void aTasksPageOffersEveryoneOnlyWhenAsked() {
        try (App app = App.withAdmin(Database.H2);
                Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            List<String> people = IntStream.range(0, 201)
                    .mapToObj(number -> app.admin().person("Person " + number))
                    .toList();
            String task = app.admin().task("Sweep", people.get(7));

            visitor.open("/tasks/" + task);
            assertThat(visitor.texts("#AssignmentForm option"))
                    .filteredOn(text -> text.startsWith("Person"))
                    .singleElement()
                    .asString()
                    .startsWith("Person 7");

            assertThat(visitor.follow("Choose someone else").texts("#AssignmentForm option"))
                    .filteredOn(text -> text.startsWith("Person"))
                    .hasSize(201);
        }
    }
}
