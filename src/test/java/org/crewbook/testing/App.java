package org.crewbook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.Crewbook;
import org.crewbook.platform.HashingCost;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.Role;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The real application on a real port, inside the test's own process. */
public final class App implements AutoCloseable {

    public static final String ADMIN_EMAIL = "admin@example.org";
    public static final String PASSWORD = "correct horse battery";

    private static final Map<Database, App> SHARED = new EnumMap<>(Database.class);

    private static final Map<Database, App> LENT = new EnumMap<>(Database.class);

    private final ConfigurableApplicationContext context;
    private Runnable closing;
    private Api admin;

    private App(ConfigurableApplicationContext context) {
        this.context = context;
        this.closing = context::close;
    }

    /** One that tests share, so each makes its own people and accounts. */
    public static synchronized App on(Database database) {
        return SHARED.computeIfAbsent(database, kind -> withAdmin(kind));
    }

    public static App shared() {
        return on(Database.H2);
    }

    /** One that holds only its admin, and may post webhooks to this machine. Closing it puts its rows and clock back. */
    public static synchronized App empty(Database database) {
        return LENT.computeIfAbsent(database, kind -> {
            App app = withAdmin(kind, "--crewbook.webhooks.allowed-hosts=127.0.0.1");
            app.admin();
            DatabaseSnapshot atFirst = new DatabaseSnapshot(app, kind);
            app.closing = () -> {
                app.bean(TestClock.class).set(Instant.now());
                atFirst.restore();
            };
            return app;
        });
    }

    /** A new one, for a test that needs settings of its own. */
    public static App withAdmin(Database database, String... settings) {
        List<String> all = new ArrayList<>(database.create());
        all.addAll(List.of("--crewbook.admin.email=" + ADMIN_EMAIL, "--crewbook.admin.password=" + PASSWORD));
        all.addAll(List.of(settings));
        return start(all);
    }

    public static App start(List<String> settings) {
        String[] arguments =
                Stream.concat(Stream.of("--server.port=0"), settings.stream()).toArray(String[]::new);
        SpringApplication application = new SpringApplication(Crewbook.class);
        // PostgreSQL stops first at exit, and an orderly shutdown would wait for it in vain.
        application.setRegisterShutdownHook(false);
        // Each night that a test's clock passes would otherwise take a backup and restore it.
        application.setDefaultProperties(Map.of("crewbook.backup.keep", "0"));
        application.addInitializers((GenericApplicationContext context) -> {
            context.registerBean(TestClock.class, TestClock::new, bean -> bean.setPrimary(true));
            context.registerBean(
                    "cheapHashing", HashingCost.class, () -> new HashingCost(8, 1), bean -> bean.setPrimary(true));
        });
        return new App(application.run(arguments));
    }

    /** Sets the app's clock, and runs every job as if that time had come. */
    public void travelTo(String instant) {
        bean(TestClock.class).set(Instant.parse(instant));
        runJobs();
    }

    public void runJobs() {
        context.getBeansOfType(Job.class).values().forEach(Job::run);
    }

    /** Nobody has a free slot beside a ready task, and only an open task waits, for an active person. */
    public void assertQueuesSound() {
        assertThat(count("""
                workload w WHERE EXISTS (SELECT 1 FROM task t WHERE t.waiting_for_id = w.person_id AND t.id NOT IN (
                  SELECT d.task_id FROM task_dependency d JOIN task b ON b.id = d.blocker_id WHERE b.state = 'OPEN' AND b.deleted_at IS NULL))
                AND w.task_limit > (SELECT COUNT(*) FROM task t WHERE t.assignee_id = w.person_id AND t.state = 'OPEN')
                  + (SELECT COUNT(*) FROM task_helper h JOIN task t ON t.id = h.task_id
                     WHERE h.person_id = w.person_id AND t.state = 'OPEN' AND t.deleted_at IS NULL)""")).as("people with a free slot beside a ready task").isZero();
        assertThat(
                        count(
                                "task t JOIN person p ON p.id = t.waiting_for_id WHERE t.state <> 'OPEN' OR p.status <> 'ACTIVE'"))
                .as("tasks that wait in vain")
                .isZero();
    }

    public String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public ConfigurableApplicationContext context() {
        return context;
    }

    public JdbcClient jdbc() {
        return bean(JdbcClient.class);
    }

    public long count(String tableAndCondition, Object... parameters) {
        return jdbc().sql("SELECT COUNT(*) FROM " + tableAndCondition)
                .params(parameters)
                .query(Long.class)
                .single();
    }

    public Api anonymous() {
        return Api.at(url());
    }

    public synchronized Api admin() {
        if (admin == null) {
            admin = anonymous().signIn(ADMIN_EMAIL, PASSWORD);
        }
        return admin;
    }

    /** A new person with a login. */
    public Login login(Role role) {
        return login(role, "Test " + role);
    }

    public Login login(Role role, String name) {
        String email = UUID.randomUUID() + "@example.org";
        String id = admin().post("/people", "name", name, "email", email, "role", role, "password", PASSWORD)
                .expect(201)
                .id();
        return new Login(id, email, anonymous().signIn(email, PASSWORD));
    }

    public Visitor visitorAs(String email) {
        return new Visitor(url()).signIn(email, PASSWORD);
    }

    /** The app's own check finds nothing; {@code IntegrityCheckTest} shows that it would. */
    public void assertBooksBalance() {
        assertThat(admin().get("/check").expect(200).json().required("faults")).isEmpty();
    }

    /** A unit that no other test has, so that its rules touch nobody else. */
    public String newUnit(int decimals) {
        String code = "U" + UUID.randomUUID().toString().substring(0, 8);
        return admin().post("/units", "code", code, "name", "Test unit", "decimals", decimals)
                .expect(201)
                .text("/code");
    }

    @Override
    public void close() {
        closing.run();
    }

    public record Login(String id, String email, Api api) {}
}
