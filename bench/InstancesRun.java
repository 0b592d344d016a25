import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.crewbook.testing.Api;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Traffic;
import org.crewbook.testing.TwoInstances;

/** Two jars on one PostgreSQL. */
final class InstancesRun {
    private static final int EACH = 20;

    private InstancesRun() {}

    public static void main(String[] arguments) {
        killingOne();
        try (Postgres postgres = new Postgres();
                Smtp smtp = new Smtp();
                Server one = new Server(smtp.addTo(postgres.settings()));
                Server other = new Server(smtp.addTo(postgres.settings()))) {
            smtp.start();
            TwoInstances both = new TwoInstances(one.admin(), one.admin().movedTo(other.url()));
            both.shareSignInsNoticesAndDrafts();
            both.showNoStaleRoleSettingOrTask();
            Report.print("A sign-in on one works on the other, and neither shows a stale role, setting or task");
            IntStream.range(0, EACH).forEach(round -> both.keepTheRulesInARace());
            Report.print("In %d races each for slots, money and stock, three of twelve won every time", EACH);
            byTheClock(both, smtp);

            try (Server apart = new Server(Server.on(Folders.scratch()))) {
                Report.requireCaught(
                        "an instance with a database of its own",
                        new TwoInstances(one.admin(), apart.admin())::shareSignInsNoticesAndDrafts);
            }
        }
    }

    private static void killingOne() {
        try (Postgres postgres = new Postgres();
                Server one = new Server(postgres.settings());
                Server other = new Server(postgres.settings())) {
            Api survivor = one.admin().movedTo(other.url());
            Browser browser = one.browser();
            Traffic traffic = new Traffic(survivor);
            traffic.during(List.of(one.admin(), survivor), () -> {
                traffic.await(1000);
                one.jar().kill();
                traffic.await(500);
            });
            traffic.verify(survivor);
            browser.movedTo(other.url()).get("/tasks").expect(200);
            Report.print(
                    "One killed under load: %,d changes, each there once; %d retried on the other; still signed in",
                    traffic.acknowledged(), traffic.retried());
            traffic.plantDouble(survivor);
            Report.requireCaught("a transfer made twice", () -> traffic.verify(survivor));
        }
    }

    /** All of it falls due today. It is counted once both instances have had a further round of jobs in which to repeat it. */
    private static void byTheClock(TwoInstances both, Smtp smtp) {
        Api api = both.one();
        Map<String, String> monthly =
                Map.of("every", "MONTH", "start", LocalDate.now(ZoneOffset.UTC).toString());
        String payer = api.account("Payer", null, "1000");
        String fund = api.account("Dues", null, "0");
        List<String> titles = IntStream.range(0, EACH).mapToObj(Data::word).toList();
        for (int number = 0; number < EACH; number++) {
            Api either = number % 2 == 0 ? api : both.other();
            either.post("/schedules", "title", "Chore", "recurrence", monthly).expect(201);
            either.post(
                            "/plans",
                            "name",
                            "Dues",
                            "fromId",
                            payer,
                            "toId",
                            fund,
                            "amount",
                            Api.usd("1"),
                            "recurrence",
                            monthly)
                    .expect(201);
            Smtp.causeMail(either, titles.get(number));
        }
        Runnable once = () -> {
            Report.require(api.titles("q=Chore").size() == EACH, "each schedule made one task");
            Report.require(api.balance(fund).equals(EACH + ".00"), "each plan was paid once");
        };
        Awaitility.await().atMost(Duration.ofMinutes(6)).untilAsserted(once::run);
        Report.pause(80_000);
        once.run();
        smtp.requireOneEach(titles);
        Report.print("%d schedules, %1$d dues and %1$d mails: each ran once", EACH);
        api.transfer(payer, fund, "1").expect(201);
        Report.requireCaught("dues paid twice", once);
    }
}
