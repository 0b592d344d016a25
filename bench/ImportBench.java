import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crewbook.testing.Folders;

/** Times imports of invented tasks, what a list takes meanwhile, and the refusal of files past each limit. */
final class ImportBench {
    private static final String HEAP = "-Xmx512m";
    private static final int MEGABYTE = 1024 * 1024;

    private ImportBench() {}

    /** With numbers as arguments, it imports that many rows and does nothing else. */
    public static void main(String[] arguments) throws Exception {
        for (String rows : arguments) {
            importing(Integer.parseInt(rows), HEAP);
        }
        if (arguments.length == 0) {
            double small = importing(10_000, HEAP);
            Report.print("100,000 rows take %.1f times as long as 10,000", importing(100_000, HEAP) / small);
            Report.print("With the whole heap taken from the start:");
            importing(100_000, HEAP, "-Xms512m", "-Xmn200m");
            refusing();
        }
    }

    /** Each size gets a new server, which is warmed by a smaller file first. */
    private static double importing(int rows, String... options) throws Exception {
        try (Server server = new Server(Server.on(Folders.scratch()), options)) {
            server.admin().upload("/imports/tasks", sheet(3000, 1)).expect(201);
            byte[] file = sheet(rows, 2);
            long start = System.nanoTime();
            CompletableFuture<String> reply = CompletableFuture.supplyAsync(() ->
                    server.admin().upload("/imports/tasks", file).expect(201).body());
            CompletableFuture<Double> took = reply.thenApply(body -> Report.secondsSince(start));
            List<Double> lists = new ArrayList<>();
            do {
                long asked = System.nanoTime();
                Report.found(
                        "\"title\":\"(.)",
                        server.admin().get("/tasks?state=OPEN").expect(200).body());
                lists.add(Report.secondsSince(asked));
                Thread.sleep(500);
            } while (!took.isDone());
            Report.found("\"created\":(" + rows + ")\\b", reply.join());
            Report.found(
                    "\"sound\":(true)", server.admin().get("/check").expect(200).body());
            Collections.sort(lists);
            Report.print(
                    "%,d rows, %.1f MB: %.1f s; the open list meanwhile: median %.2f s, slowest %.2f s",
                    rows,
                    (double) file.length / MEGABYTE,
                    took.join(),
                    lists.get(lists.size() / 2),
                    lists.get(lists.size() - 1));
            return took.join();
        }
    }

    private static void refusing() throws Exception {
        try (Server server = new Server(Server.on(Folders.scratch()), HEAP)) {
            server.admin().upload("/imports/tasks?dryRun=true", sheet(100, 1)).expect(200);
            refuse(server, "51 MB", new byte[51 * MEGABYTE], 413);
            refuse(server, "200,001 rows", sheet(200_001, 1), 422);
            refuse(server, "one line of 49 MB of commas", ("Title," + ",".repeat(49 * MEGABYTE)).getBytes(UTF_8), 422);
            refuse(server, "JSON nested a million deep", ("{\"x\":" + "[".repeat(1_000_000)).getBytes(UTF_8), 422);
            refuse(server, "an xlsx that unpacks to 1 GB", bomb(), 413);
        }
    }

    private static void refuse(Server server, String what, byte[] file, int status) {
        long start = System.nanoTime();
        String code = Report.found(
                "\"code\":\"([^\"]+)",
                server.admin().upload("/imports/tasks", file).expect(status).body());
        Report.print("%s: %s in %.2f s", what, code, Report.secondsSince(start));
    }

    /** A tenth are open. Titles have 5 words and descriptions 10, out of 5,000; there are 200 people and 30 labels. */
    private static byte[] sheet(int rows, long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("Title,Description,State,Assignee,Due,Labels\n");
        for (int row = 0; row < rows; row++) {
            text.append(String.join(
                            ",",
                            words(random, 5),
                            words(random, 10),
                            row % 10 == 0 ? "Open" : "Completed",
                            "Person " + random.nextInt(200),
                            LocalDate.of(2030, 1, 1)
                                    .plusDays(random.nextInt(700))
                                    .toString(),
                            "label" + random.nextInt(30)))
                    .append('\n');
        }
        return text.toString().getBytes(UTF_8);
    }

    /** As in real text, a few words are common and most are rare. */
    private static String words(Random random, int count) {
        return Stream.generate(() -> Long.toString(
                        (long) Math.pow(5000, random.nextDouble()) * 7_919 + 2_000_000, Character.MAX_RADIX))
                .limit(count)
                .collect(Collectors.joining(" "));
    }

    private static byte[] bomb() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int written = 0; written < 1024; written++) {
                zip.write(new byte[MEGABYTE]);
            }
        }
        return out.toByteArray();
    }
}
