import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crewbook.testing.Api;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Folders;

/** Debian's Redmine under Puma, with a worker for each core, on a copy of its database that holds the same tasks. */
final class Redmine implements AutoCloseable {
    private static final Path APP = Path.of("/usr/share/redmine");
    private static final Path DATABASE =
            Path.of("/var/lib/dbconfig-common/sqlite3/redmine/instances/default/redmine_default");
    private static final String KEY = "b".repeat(40);
    static final int FIRST_PERSON = 100;

    private final Process process;
    private final String url;
    private final double secondsToReady;

    Redmine(Path database) throws IOException {
        int port = Ports.free();
        Path log = database.resolveSibling("log");
        String workers = Integer.toString(Runtime.getRuntime().availableProcessors());
        ProcessBuilder puma = new ProcessBuilder(
                        "bundle",
                        "exec",
                        "puma",
                        "-w",
                        workers,
                        "--preload",
                        "-t",
                        "4:4",
                        "-b",
                        "tcp://127.0.0.1:" + port)
                .directory(APP.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        puma.environment()
                .putAll(Map.of("RAILS_ENV", "production", "DATABASE_URL", "sqlite3:" + database + "?timeout=5000"));
        long start = System.nanoTime();
        process = puma.start();
        url = "http://127.0.0.1:" + port;
        Ports.awaitOk(url + "/login", process::isAlive, () -> "see " + log);
        secondsToReady = Report.secondsSince(start);
    }

    /** The invented text has no quotes in it. */
    static Path databaseOf(Data data) throws IOException {
        Report.require(Files.isReadable(DATABASE), "Redmine is installed as docs/performance.md says");
        Path database = Files.copy(DATABASE, Folders.scratch().resolve("redmine.sqlite3"));
        List<String> sql = new ArrayList<>(List.of("""
                BEGIN;
                UPDATE users SET must_change_passwd = 0;
                INSERT INTO settings (name, value) VALUES ('rest_api_enabled', '1'), ('notified_events', '--- []');
                INSERT INTO tokens (user_id, action, value, created_on) VALUES (1, 'api', '%s', datetime());
                INSERT INTO projects (id, name, identifier, lft, rgt, created_on, updated_on) VALUES (1, 'Crew', 'crew', 1, 2, datetime(), datetime());
                INSERT INTO enabled_modules (project_id, name) VALUES (1, 'issue_tracking');
                INSERT INTO projects_trackers VALUES (1, 1);""".formatted(KEY)));
        IntStream.range(0, data.people())
                .forEach(person -> sql.add("""
                INSERT INTO users (id, login, firstname, lastname, type) VALUES (%d, 'member%1$d', 'Member', '%s', 'User');
                INSERT INTO members (id, user_id, project_id) VALUES (%1$d, %1$d, 1);
                INSERT INTO member_roles (member_id, role_id) VALUES (%1$d, 4);""".formatted(FIRST_PERSON + person, Data.word(person))));
        IntStream.rangeClosed(1, data.size())
                .mapToObj(data::task)
                .forEach(task -> sql.add("""
                INSERT INTO issues (id, root_id, lft, rgt, tracker_id, project_id, priority_id, author_id, subject, description, status_id,
                    assigned_to_id, created_on, updated_on, due_date)
                VALUES (%d, %1$d, 1, 2, 1, 1, 2, 1, '%s', '%s', %d, %s, datetime('%s'), datetime('%6$s'), date('%s'));""".formatted(
                                task.number(),
                                task.title(),
                                task.description(),
                                task.open() ? 1 : 5,
                                task.holder() < 0 ? "NULL" : FIRST_PERSON + task.holder(),
                                task.created(),
                                task.due())));
        sql.add(
                "UPDATE users SET (hashed_password, salt) = (SELECT hashed_password, salt FROM users WHERE id = 1) WHERE id >= "
                        + FIRST_PERSON + ";");
        // Without a write-ahead log, one writer stalls all of its readers.
        sql.add("COMMIT; ANALYZE; PRAGMA journal_mode = WAL;");
        Shell.run("sqlite3", "-bail", database, ".read " + Files.write(database.resolveSibling("tasks.sql"), sql));
        return database;
    }

    double secondsToReady() {
        return secondsToReady;
    }

    Browser signIn(int person) {
        Browser browser = Browser.at(url);
        String token = Report.found(
                "name=\"authenticity_token\" value=\"([^\"]+)",
                browser.get("/login").body());
        browser.send(
                        "/login",
                        "authenticity_token",
                        token,
                        "username",
                        "member" + (FIRST_PERSON + person),
                        "password",
                        "admin")
                .expect(302);
        return browser;
    }

    void createTask() {
        Api.at(url)
                .with("X-Redmine-API-Key", KEY)
                .outside(
                        "POST",
                        "/issues.json",
                        "{\"issue\":{\"project_id\":1,\"subject\":\"Meanwhile\",\"description\":\"Later\"}}");
    }

    Wrk creating(List<Data.Task> tasks) {
        List<String> requests = tasks.stream()
                .map(task -> "/issues.json\t{\"issue\":{\"project_id\":1,\"subject\":\"%s\",\"description\":\"%s\"}}"
                        .formatted(task.title(), task.description()))
                .toList();
        return new Wrk(url, Api.at(url).with("X-Redmine-API-Key", KEY).headers(), requests, "\"subject\"", 1);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
