package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.tasks.domain.Label;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Database.class)
class FindingTasksTest {

    private static final List<String> TITLES = List.of(
            "Änderung der Satzung",
            "İstanbul gezisi",
            "定例会議の準備",
            "100% done",
            "1000 screws",
            "snake_case",
            "snakeXcase",
            "Große Straße",
            "ガス点検",
            "ＰＬＡ spool",
            "東京と京都",
            "Learn C++",
            "Cups");

    private final Api api;
    private final String project = UUID.randomUUID().toString();

    FindingTasksTest(Database database) {
        api = App.on(database).admin();
    }

    @Test
    void searchGoesByWordPrefixIgnoringCaseAndAccents() {
        TITLES.forEach(title -> create(title));
        Map<String, List<String>> expected = new LinkedHashMap<>();
        """
        änderung=Änderung der Satzung
        SATZ ander=Änderung der Satzung
        derung=
        istanbul=İstanbul gezisi
        ıSTAN=İstanbul gezisi
        会議=定例会議の準備
        備=定例会議の準備
        会議室=
        ｶﾞｽ=ガス点検
        カス=
        100=1000 screws,100% done
        100%=100% done
        %=100% done
        snake_=snake_case
        _=snake_case
        東京都=
        定例会議の準備=定例会議の準備
        c++=Learn C++
        strasse=Große Straße
        pla=ＰＬＡ spool
        '; --=
        """.lines().map(line -> line.split("=", -1)).forEach(line -> expected.put(line[0], Label.separate(line[1])));

        assertThat(expected)
                .allSatisfy((query, titles) -> assertThat(found("q=" + URLEncoder.encode(query, UTF_8)))
                        .as(query)
                        .isEqualTo(titles));
    }

    @Test
    void theIndexFollowsEditsAndComments() {
        String id = create("Oil the lathe", "description", "Use the thin one");
        String comment = api.post("/tasks/" + id + "/comments", "text", "Gearbox too")
                .expect(201)
                .id();
        api.patch("/tasks/" + id, "version", 0, "title", "Oil the mill").expect(200);

        assertThat(Stream.of("mill", "thin", "gearbox", "%23" + id))
                .allSatisfy(word -> assertThat(found("q=" + word)).hasSize(1));
        api.delete("/tasks/" + id + "/comments/" + comment).expect(204);
        assertThat(Stream.of("lathe", "gearbox"))
                .allSatisfy(word -> assertThat(found("q=" + word)).isEmpty());
    }

    @Test
    void filtersAndSortsAcrossPages() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        create("Late", "due", today.minusDays(2).toString(), "labels", List.of("Wood", "wood", "Äste"));
        create("Undated", "priority", "URGENT");
        create("Soon", "due", today.plusDays(3).toString(), "priority", "LOW");
        create("Far", "due", today.plusYears(1).toString(), "labels", List.of("wood"));

        assertThat(found("label=WOOD")).containsExactly("Far", "Late");
        assertThat(found("due=OVERDUE")).containsExactly("Late");
        assertThat(found("due=WEEK")).containsExactly("Soon");
        assertThat(found("due=NONE")).containsExactly("Undated");
        assertThat(found("sort=DUE")).containsExactly("Late", "Soon", "Far", "Undated");
        assertThat(found("sort=PRIORITY")).containsExactly("Undated", "Far", "Late", "Soon");
        assertThat(found("sort=OLDEST")).containsExactly("Late", "Undated", "Soon", "Far");
        assertThat(api.get("/tasks?label=aste&project=" + project).json().at("/items/0/labels"))
                .hasToString("[\"Äste\",\"Wood\"]");
    }

    private String create(String title, Object... more) {
        return api.post(
                        "/tasks",
                        Stream.concat(Stream.of("title", title, "project", project), Arrays.stream(more))
                                .toArray())
                .expect(201)
                .id();
    }

    private List<String> found(String query) {
        return api.all("/tasks?limit=1&project=" + project + "&" + query).stream()
                .map(task -> task.get("title").asString())
                .toList();
    }
}
