package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Database;
import org.crewbook.testing.Folders;
import org.junit.jupiter.api.Test;

/** A secret word is in every field of a private project. Every route of {@code roles.txt} is then tried by a treasurer who has left it. */
class TaskPrivacyTest {

    private static final String SECRET = "zebrafinch";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private final Map<String, List<String>> records = new HashMap<>();

    private Api admin;
    private App.Login outsider;
    private String project;
    private String task;
    private String neighbour;

    @Test
    void noRouteMailOrWebhookGivesAnOutsiderAnythingOfAPrivateProject() throws IOException {
        try (App app = App.empty(Database.H2)) {
            admin = app.admin();
            plant(app);
            Browser pages = Browser.at(app.url()).signIn(outsider.email(), App.PASSWORD);
            Answer form = pages.get("/tasks/new");
            String feed =
                    URI.create(outsider.api().post("/me/calendar").text("/url")).getPath();
            List<String> replies =
                    new ArrayList<>(List.of(pages.get(feed).expect(200).body()));
            replies.add(pages.submit(form, "/tasks/" + neighbour, "do", "complete")
                    .expect(303)
                    .header("Location"));
            replies.add(pages.get("/board").body());
            assertThat(replies.get(2)).contains("is completed", "A private task");
            assertThat(outsider.api().titles("q=" + SECRET)).isEmpty();
            assertThat(outsider.api().get("/tasks").text("/total")).isEqualTo("2");

            for (String[] route : routes()) {
                for (String path : filledIn(route[2])) {
                    Answer answer = call(route[1], path, pages, form);
                    assertThat(answer.status()).as("%s %s", route[1], path).isLessThan(500);
                    assertThat(textOf(answer, path)).as("%s %s", route[1], path).doesNotContainIgnoringCase(SECRET);
                    if (path.matches("(/api/v1)?/(tasks/" + task + "|projects/" + project + ")([/?].*)?")
                            && route[1].matches("GET|DELETE")) {
                        assertThat(answer.status()).as("%s %s", route[1], path).isEqualTo(404);
                    }
                }
            }

            assertThat(replies).noneMatch(reply -> reply.contains(SECRET));

            assertThat(app.jdbc()
                            .sql("SELECT plain FROM mail WHERE recipient = ?")
                            .param(outsider.email())
                            .query(String.class)
                            .list())
                    .isNotEmpty()
                    .noneMatch(mail -> mail.contains(SECRET));
            assertThat(app.count("webhook_delivery WHERE body LIKE ?", "%" + SECRET + "%"))
                    .isZero();
            assertTheSameSearchFindsItForAnInsider(app);
        }
    }

    private void assertTheSameSearchFindsItForAnInsider(App app) throws IOException {
        long showing = 0;
        for (String[] route : routes()) {
            if (route[1].equals("GET")
                    && route[2].matches("/api/v1/(tasks|projects|bin|labels|schedules|exports/tasks).*")) {
                showing += filledIn(route[2]).stream()
                                .anyMatch(path ->
                                        admin.outside("GET", path, null).body().contains(SECRET))
                        ? 1
                        : 0;
            }
        }
        assertThat(showing).isGreaterThanOrEqualTo(12);
        admin.patch(
                        "/projects/" + project,
                        "version",
                        admin.get("/projects/" + project).version(),
                        "webhooksAllowed",
                        true)
                .expect(200);
        admin.post("/tasks/" + task + "/checklist", "step", "One more").expect(201);
        assertThat(app.count("webhook_delivery WHERE body LIKE ?", "%" + SECRET + "%"))
                .isOne();
    }

    private void plant(App app) {
        admin.post("/webhooks", "url", app.url() + "/nowhere", "topics", List.of("TASK", "TRANSFER"))
                .expect(201);
        outsider = app.login(Role.TREASURER, "Otto");
        String insider = admin.person("Ines");
        Answer made = admin.post("/projects", "name", SECRET, "description", SECRET, "visibility", "PRIVATE")
                .expect(201);
        project = made.id();
        List<Object> columns =
                List.of(Map.of("name", "First"), Map.of("name", SECRET), Map.of("name", "Last", "done", true));
        admin.put("/projects/" + project + "/columns", "version", made.version(), "columns", columns)
                .expect(200);
        List.of(insider, outsider.id())
                .forEach(person ->
                        admin.put("/projects/" + project + "/members/" + person).expect(200));
        outsider.api().put("/projects/" + project + "/watch").expect(204);
        String column = admin.get("/projects/" + project).text("/columns/1/id");
        String fund = admin.account("Fund", null, "9");
        task = outsider.api()
                .post(
                        "/tasks",
                        "title",
                        SECRET,
                        "description",
                        SECRET,
                        "labels",
                        List.of(SECRET),
                        "projectId",
                        project,
                        "columnId",
                        column,
                        "due",
                        "2030-01-01",
                        "assigneeId",
                        outsider.id(),
                        "reward",
                        Map.of("amount", Api.usd("1"), "fromAccountId", fund))
                .expect(201)
                .id();
        records.putAll(Map.of("project", List.of(project), "person", List.of(insider), "account", List.of(fund)));
        plantAround(insider, fund, column);
        leave(insider);
    }

    private void plantAround(String insider, String fund, String column) {
        String step = admin.post("/tasks/" + task + "/checklist", "step", SECRET)
                .expect(201)
                .id();
        String comment = outsider.api()
                .post("/tasks/" + task + "/comments", "text", SECRET)
                .expect(201)
                .id();
        String file = outsider.api()
                .upload("/tasks/" + task + "/attachments", SECRET + ".png", SECRET)
                .expect(201)
                .id();
        Map<String, String> yearly = Map.of("every", "YEAR", "start", "2030-01-01");
        String schedule = admin.post("/schedules", "title", SECRET, "projectId", project, "recurrence", yearly)
                .expect(201)
                .id();
        outsider.api()
                .delete("/tasks/"
                        + admin.post("/tasks", "title", SECRET, "parentId", task)
                                .id())
                .expect(204);
        Map<String, Object> reward = Map.of("amount", Api.usd("1"), "fromAccountId", fund);
        String earned = admin.post(
                        "/tasks", "title", SECRET, "projectId", project, "assigneeId", insider, "reward", reward)
                .expect(201)
                .id();
        admin.post("/tasks/" + earned + "/complete").expect(200);
        Answer published = admin.post("/tasks", "title", "Published", "projectId", project, "columnId", column)
                .expect(201);
        admin.patch("/tasks/" + published.id(), "version", published.version(), "projectId", null)
                .expect(200);
        admin.put("/tasks/" + published.id() + "/blockers/" + task).expect(200);

        records.put("task", List.of(task, published.id()));
        records.put("earned", List.of(earned));
        records.put("part", List.of(file, step, comment));
        records.put("schedule", List.of(schedule));
    }

    /** The private task then waits behind one that the outsider can complete. */
    private void leave(String insider) {
        admin.delete("/projects/" + project + "/members/" + outsider.id()).expect(204);
        admin.post("/tasks/" + task + "/comments", "text", "@Otto " + SECRET).expect(201);
        admin.put("/workloads/" + insider, "limit", 1).expect(200);
        neighbour = admin.task("Neighbour", insider);
        admin.put("/tasks/" + task + "/assignee", "personId", insider, "wait", true)
                .expect(200);
    }

    /** A task that everyone sees is only read, so that it stays for the next route. */
    private Answer call(String method, String path, Browser pages, Answer form) {
        String asked = path + (path.contains("?") ? "&" : "?") + "more=on&select=on&edit=projectId"
                + (path.endsWith("/search") ? "&q=zebra" : "");
        if (!method.equals("GET")) {
            asked = path.replace("/tasks/" + records.get("task").get(1), "/tasks/" + task);
        }
        if (path.startsWith("/api/")) {
            return outsider.api().outside(method, asked, method.matches("GET|DELETE") ? null : "{}");
        }
        return method.equals("GET") ? pages.get(asked) : pages.submit(form, asked, "ids", task);
    }

    /** A workbook is a zip, which a page and the API write with the same code. */
    private String textOf(Answer answer, String path) throws IOException {
        if (!answer.body().startsWith("PK") || !path.startsWith("/api/v1")) {
            return answer.body();
        }
        StringBuilder text = new StringBuilder();
        Path file = Files.write(
                Folders.scratch().resolve("download.zip"), outsider.api().download(path.substring("/api/v1".length())));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                text.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return text.toString();
    }

    private List<String> filledIn(String path) {
        Matcher next = PLACEHOLDER.matcher(path);
        if (!next.find()) {
            return List.of(path);
        }
        String kind = !next.group(1).equals("unknown")
                ? next.group(1)
                : path.contains("/tasks/") ? "part" : path.contains("/schedules/") ? "schedule" : "";
        return records.getOrDefault(kind, List.of(UUID.randomUUID().toString())).stream()
                .flatMap(id -> filledIn(path.substring(0, next.start()) + id + path.substring(next.end())).stream())
                .toList();
    }

    /** Changes to other things come last, as one might end the outsider's sign-in. */
    private static List<String[]> routes() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/roles.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +", -1))
                .sorted(Comparator.comparing(
                        route -> !route[1].equals("GET") && !route[2].matches(".*(task|project|schedule|bin|label).*")))
                .toList();
    }
}
