import java.util.List;
import java.util.Map;
import java.util.Random;
import org.crewbook.testing.Api;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Jar;
import org.crewbook.testing.Traffic;

/** Kills the jar at random moments under {@link Traffic}. The argument is how often, 100 by default. */
final class CrashRun {
    private static final String[] QUICK_START = {"-XX:TieredStopAtLevel=1", "-Xms512m", "-Xmn320m"};
    private static final int LONGEST_LIFE_MILLIS = 1500;

    private CrashRun() {}

    public static void main(String[] arguments) {
        int kills = arguments.length == 0 ? 100 : Integer.parseInt(arguments[0]);
        Map<String, String> settings = Server.on(Folders.scratch());
        Random random = new Random(kills);
        Server server = new Server(settings, QUICK_START);
        try {
            Api api = server.admin();
            Traffic traffic = new Traffic(api);
            for (int kill = 1; kill <= kills; kill++) {
                Jar victim = server.jar();
                int life = random.nextInt(LONGEST_LIFE_MILLIS);
                traffic.during(List.of(api), () -> {
                    traffic.await(10);
                    Report.pause(life);
                    victim.kill();
                });
                server = new Server(settings, QUICK_START);
                api = api.movedTo(server.url());
                traffic.verify(api);
                if (kill % 10 == 0 || kill == kills) {
                    Report.print(
                            "%d kills: %,d changes, each there once; %d were retried",
                            kill, traffic.acknowledged(), traffic.retried());
                }
            }
            Api last = api;
            traffic.plantLoss(last);
            Report.requireCaught("a lost task", () -> traffic.verify(last));
            traffic.plantDouble(last);
            Report.requireCaught("a transfer made twice", () -> traffic.verify(last));
        } finally {
            server.close();
        }
    }
}
