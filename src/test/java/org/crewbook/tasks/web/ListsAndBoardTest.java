package org.crewbook.tasks.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ListsAndBoardTest {
    @Test
    void aRowShowsItsHoldersNameAsTextAndTheirSlotsAsTheyAreNow() {
        App app = App.shared();
        String name = "<i>[[${7*7}]]</i>";
        String person = app.admin().personWithOpenTasks(name, 1);

        try (Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            visitor.open("/tasks?assignee=" + person);
            assertThat(visitor.texts("#TaskList .person-name")).containsExactly(name);
            assertThat(visitor.attributes("#TaskList .slots", "data-active")).containsExactly("1");

            app.admin().task("Another", person);
            visitor.open("/t%61sks?assignee=" + person);
            assertThat(visitor.attributes("#TaskList .slots", "data-active")).containsExactly("2", "2");
        }
    }

    @ParameterizedTest
    @EnumSource
    void theBoardsPagesHoldEachPersonOnceThoseWithWorkFirst(Database database) {
        try (App app = App.empty(database);
                Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            List<String> busy =
                    IntStream.range(10, 23).mapToObj(number -> "Busy " + number).toList();
            List<String> idle = IntStream.range(10, 22)
                    .mapToObj(number -> "At ease " + number)
                    .toList();
            busy.forEach(name -> app.admin().personWithOpenTasks(name, 1));
            idle.forEach(app.admin()::person);

            List<String> shown = new ArrayList<>(visitor.open("/board").texts(".board-others h2 .person-name"));
            while (visitor.sees("[rel=next]")) {
                shown.addAll(visitor.click("[rel=next]").texts(".board-others h2 .person-name"));
            }

            assertThat(shown)
                    .isEqualTo(Stream.concat(busy.stream(), idle.stream()).toList());
        }
    }
}
