package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What search looks into, and which forms of a word it finds. */
@ParameterizedClass
@EnumSource(Database.class)
class SearchReachTest {

    private final App app;
    private final Api api;
    private final String tag = "t" + UUID.randomUUID().toString().substring(0, 8);

    SearchReachTest(Database database) {
        app = App.on(database);
        api = app.admin();
    }

    @Test
    void findsLabelsProjectsStepsAndFileNamesUntilTheyAreRemoved() {
        String task = "/tasks/"
                + api.post("/tasks", "title", tag, "project", "Roof", "labels", List.of("urgentish"))
                        .id();
        String step =
                api.post(task + "/checklist", "step", "Buy nails").expect(201).id();
        api.upload(task + "/attachments", "quote.pdf", "x").expect(201);

        assertThat(Stream.of("roof", "urgentish", "nails", "quote")).allMatch(this::finds);

        api.delete(task + "/checklist/" + step).expect(204);
        assertThat(finds("nails")).isFalse();
    }

    @Test
    void findsAnArabicWordWithOrWithoutItsArticleAndTheEndOfACompound() {
        api.task(tag + " تنظيف المطبخ بالماء حديقة Kellerschlüssel", null);

        assertThat(Stream.of("مطبخ", "المطبخ", "ماء", "الحديقة", "schlüssel", "keller"))
                .allMatch(this::finds);
        assertThat(finds("ssel")).isFalse();
    }

    @Test
    void aTaskWithThousandsOfWordsIsFoundWithoutARowForEach() {
        String text = IntStream.range(0x4e00, 0x4e00 + 20_000)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        Answer task = api.post("/tasks", "title", tag, "description", text + " Kellerschlüssel")
                .expect(201);

        assertThat(Stream.of(text.substring(9000, 9010), "keller", "schlüssel")).allMatch(this::finds);
        assertThat(finds(text.charAt(5) + text.substring(9000, 9002))).isFalse();
        assertThat(app.count("task_word WHERE task_id = ?", Long.valueOf(task.id())))
                .isZero();

        api.patch("/tasks/" + task.id(), "version", task.version(), "description", "short")
                .expect(200);
        assertThat(List.of(finds("short"), finds("keller"))).containsExactly(true, false);
    }

    private boolean finds(String word) {
        return api.titles("q=" + URLEncoder.encode(tag + " " + word, UTF_8)).size() == 1;
    }
}
