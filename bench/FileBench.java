import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crewbook.testing.Folders;

/** Makes small commits through the API, then watches the H2 file shrink. The argument is how many, 200,000 by default. */
final class FileBench {
    private static final int MOST_TIMES = 3;
    private static final int WATCHED_SECONDS = 120;
    private static final int STEP_SECONDS = 10;

    private FileBench() {}

    public static void main(String[] arguments) throws IOException {
        long wanted = arguments.length == 0 ? 200_000 : Long.parseLong(arguments[0]);
        Path folder = Folders.scratch();
        List<Double> sizes = new ArrayList<>();
        try (Server server = new Server(Server.on(folder))) {
            Data.TENTH.openAccounts(server.admin());
            Wrk transfers = Writes.transfers(server);
            long made = 0;
            double peak = 0;
            while (made < wanted) {
                made += transfers.run(STEP_SECONDS).allGood().good();
                peak = Math.max(peak, H2.megabytes(folder));
            }
            Report.print("%,d transfers, a commit each; the file was at most %.0f MB", made, peak);
            for (int waited = 0; waited <= WATCHED_SECONDS; waited += STEP_SECONDS) {
                sizes.add(H2.megabytes(folder));
                Report.pause(STEP_SECONDS * 1000);
            }
            Report.require(
                    server.admin().get("/check").json().required("faults").isEmpty(), "the books balance");
        }
        H2.compact(folder);
        double compacted = H2.megabytes(folder);
        double last = sizes.get(sizes.size() - 1);
        Report.print(
                "Every %d s afterwards, in MB: %s",
                STEP_SECONDS, sizes.stream().map(Math::round).toList());
        Report.mark(
                last <= MOST_TIMES * compacted,
                "%.0f MB is %.1f times the %.0f MB that SHUTDOWN COMPACT leaves",
                last,
                last / compacted,
                compacted);
    }
}
