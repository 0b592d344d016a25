import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.testing.Api;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Race;
import org.springframework.util.FileSystemUtils;

/** An invented organisation, the same on every run: so many tasks, as many transfers, and a person for each hundred. */
record Data(int size) {
    static final Data FULL = new Data(100_000);
    static final Data TENTH = new Data(10_000);
    static final int WORDS = 2000;

    private static final List<String> SYLLABLES =
            List.of("ba", "de", "fi", "go", "ku", "la", "me", "ni", "po", "ru", "sa", "te", "vi");
    private static final int ROWS_PER_FILE = 10_000;

    /** The holder is a person's number, or -1. */
    record Task(int number, String title, String description, boolean open, int holder, Instant created, String due) {}

    int people() {
        return size / 100;
    }

    static String word(int number) {
        return IntStream.of(1, 13, 169)
                        .mapToObj(place -> SYLLABLES.get(number / place % 13))
                        .collect(Collectors.joining())
                + "n";
    }

    static String name(int person) {
        return "Member " + word(person);
    }

    /** One in ten is open. A fifth of those are assigned, two to each person, and all the completed ones. */
    Task task(int number) {
        Random random = new Random(number * 7919L);
        boolean open = number % 10 == 0;
        int holder = open ? (number % 50 == 0 ? number / 50 % people() : -1) : random.nextInt(people());
        return new Task(
                number,
                words(random, 5),
                words(random, 15),
                open,
                holder,
                Instant.parse("2024-01-01T00:00:00Z").plusSeconds(number * 600L),
                number % 3 == 0
                        ? LocalDate.of(2030, 1, 1).plusDays(random.nextInt(365)).toString()
                        : "");
    }

    /** A copy of its data folder. That is made through the API on the first run, and kept. */
    Path copy() throws IOException {
        Path kept = Server.HOME.resolve("data-" + size);
        if (!Files.exists(kept)) {
            Report.print("Making %,d tasks and transfers. This is done once.", size);
            Path folder = Folders.scratch();
            try (Server server = new Server(Server.on(folder))) {
                fill(server.admin());
            }
            H2.compact(folder);
            Files.move(folder, kept);
        }
        Path copy = Folders.scratch();
        FileSystemUtils.copyRecursively(kept, copy);
        // Otherwise whatever is timed next would wait for the copy to reach the disk.
        Shell.run("sync");
        return copy;
    }

    void loadInto(Postgres postgres) throws IOException, InterruptedException {
        Path backup = Folders.scratch().resolve("data.backup");
        Server.command(Server.on(copy()), "backup", backup.toString());
        Server.command(postgres.settings(), "restore", backup.toString());
    }

    static String fund(Api api) {
        return api.get("/accounts?limit=1").each("/id").get(0);
    }

    /** Transfers of a cent. Every second one touches the fund, whose statement is therefore the longest. Every third has a note. */
    static List<String> transfers(Api api, int count) {
        List<String> accounts = api.all("/accounts?limit=500").stream()
                .map(one -> one.get("id").asString())
                .toList();
        Random random = new Random(count);
        return IntStream.range(0, count)
                .mapToObj(number -> {
                    int from = 1 + random.nextInt(accounts.size() - 2);
                    int to = number % 2 == 0 ? 0 : from + 1;
                    return "{\"fromId\":\"%s\",\"toId\":\"%s\",\"amount\":{\"value\":\"0.01\",\"currency\":\"USD\"},\"note\":\"%s\"}"
                            .formatted(accounts.get(from), accounts.get(to), number % 3 == 0 ? words(random, 2) : "");
                })
                .toList();
    }

    void openAccounts(Api api) {
        api.account("Fund", null, "1000");
        IntStream.range(0, people()).forEach(person -> api.account("Tab", api.person(name(person)), "10000"));
    }

    /** The people, their accounts and the tasks. */
    void importInto(Api api) {
        openAccounts(api);
        for (int first = 1; first <= size; first += ROWS_PER_FILE) {
            String rows = IntStream.range(first, first + ROWS_PER_FILE)
                    .mapToObj(number -> row(task(number)))
                    .collect(Collectors.joining());
            api.upload(
                            "/imports/tasks",
                            ("Title,Description,Status,Assignee,Created,Due,Labels\n" + rows).getBytes(UTF_8))
                    .expect(201);
        }
    }

    private void fill(Api api) {
        importInto(api);
        List<String> transfers = transfers(api, size);
        Race.of(Wrk.CONNECTIONS, sender -> {
            for (int next = sender; next < size; next += Wrk.CONNECTIONS) {
                api.send("POST", "/transfers", transfers.get(next)).expect(201);
            }
            return sender;
        });
    }

    private static String row(Task task) {
        return String.join(
                        ",",
                        task.title(),
                        task.description(),
                        task.open() ? "open" : "done",
                        task.holder() < 0 ? "" : name(task.holder()),
                        task.created().toString(),
                        task.due(),
                        task.number() % 4 == 0 ? word(task.number() % 23) : "")
                + "\n";
    }

    private static String words(Random random, int count) {
        return random.ints(count, 0, WORDS).mapToObj(Data::word).collect(Collectors.joining(" "));
    }
}
