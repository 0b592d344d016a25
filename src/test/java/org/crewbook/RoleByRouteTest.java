package org.crewbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.CashOrder;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.AccountStatus;
import org.crewbook.ledger.domain.Books;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.people.application.PeopleService;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.store.Shop;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Every route against every role. The table in {@code roles.txt} gives the least that each route needs, tried on
 * records that are not the caller's own; a route that is missing from it fails the test.
 */
class RoleByRouteTest {

    private static final App APP = App.shared();
    private static final Map<Role, App.Login> LOGINS = new EnumMap<>(Role.class);
    private static final Map<Role, Browser> BROWSERS = new EnumMap<>(Role.class);
    private static final Map<Role, Answer> FORMS = new EnumMap<>(Role.class);

    @BeforeAll
    static void signIn() {
        for (Role role : Role.values()) {
            LOGINS.put(role, APP.login(role));
            BROWSERS.put(role, Browser.at(APP.url()).signIn(LOGINS.get(role).email(), App.PASSWORD));
            FORMS.put(role, BROWSERS.get(role).get("/profile/password"));
        }
    }

    static List<String> table() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/roles.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    @Test
    void theTableHasEveryRoute() throws IOException {
        Map<RequestMappingInfo, HandlerMethod> handlers = APP.context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods();
        Set<String> routes = handlers.entrySet().stream()
                .filter(route -> route.getValue().getBeanType().getName().startsWith("org.crewbook"))
                .map(Map.Entry::getKey)
                .flatMap(route -> route.getMethodsCondition().getMethods().stream()
                        .flatMap(method -> route.getPatternValues().stream().map(path -> method + " " + shapeOf(path))))
                .collect(Collectors.toSet());

        assertThat(table().stream().map(line -> line.split(" +")).map(row -> row[1] + " " + shapeOf(row[2])))
                .containsExactlyInAnyOrderElementsOf(routes);
    }

    @ParameterizedTest
    @MethodSource("table")
    void letsInExactlyTheRolesItShould(String line) {
        String[] row = line.split(" +", -1);
        String needed = row[0];
        String method = row[1];
        boolean api = row[2].startsWith("/api/v1");

        String path = fillIn(row[2]);
        Answer stranger = APP.anonymous().outside(method, path, api && !method.equals("GET") ? "{}" : null);
        if (needed.equals("SIGNED")) {
            assertThat(stranger.status()).as("with no keys set").isEqualTo(404);
            return;
        }
        if (needed.equals("ANYONE")) {
            List<Integer> open = row[2].equals("/login/code") ? List.of(302, 303) : List.of(200, 404, 422);
            assertThat(stranger.status()).isIn(!api && method.equals("POST") ? List.of(403) : open);
            return;
        }
        assertThat(stranger.status()).isEqualTo(api ? 401 : method.equals("GET") ? 302 : 403);
        for (Role role : Role.values()) {
            if (role.includes(Role.valueOf(needed))) {
                // A change may use its records up.
                int status = statusFor(role, method, method.equals("GET") ? path : fillIn(row[2]), api);
                assertThat(status).as("%s", role).isIn(200, 201, 204, 404, 415, 422);

            } else {
                assertThat(statusFor(role, method, path, api)).as("%s", role).isEqualTo(403);
            }
        }
    }

    @Test
    void theServicesRefuseByThemselvesWhateverRouteLeadsToThem() {
        Actor member = new Actor(PersonId.of(LOGINS.get(Role.MEMBER).id()), "Member", Role.MEMBER);
        Actor treasurer = new Actor(PersonId.of(LOGINS.get(Role.TREASURER).id()), "Treasurer", Role.TREASURER);
        UUID account = UUID.fromString(APP.admin().account("Own", member.id().toString(), "0"));
        AccountService accounts = APP.bean(AccountService.class);
        PeopleService people = APP.bean(PeopleService.class);
        SettingsService settings = APP.bean(SettingsService.class);

        assertRefused(
                () -> accounts.record(member, account, new CashOrder(CashMovement.DEPOSIT, Books.usd("1"), null)),
                "REQUEST.FORBIDDEN");
        assertRefused(() -> accounts.changeStatus(member, account, AccountStatus.CLOSED), "REQUEST.FORBIDDEN");
        assertRefused(
                () -> accounts.open(
                        member, new AccountDetails("Mine", Books.usd("0").unit(), null)),
                "REQUEST.FORBIDDEN");
        assertRefused(() -> people.add(treasurer, people.prepare("Al", null, Role.ADMIN, null)), "REQUEST.FORBIDDEN");
        assertRefused(() -> people.remove(treasurer, member.id()), "REQUEST.FORBIDDEN");
        assertRefused(() -> settings.change(treasurer, settings.current()), "REQUEST.FORBIDDEN");
    }

    private static int statusFor(Role role, String method, String path, boolean api) {
        if (api) {
            Api client = LOGINS.get(role).api();
            return (path.matches(".*(/ecb|/imports/\\w+|/picture|/bank-statements)")
                            ? client.with("Content-Type", "application/octet-stream")
                            : path.endsWith("/receipts") && method.equals("POST")
                                    ? client.with("Content-Type", "multipart/form-data; boundary=edge")
                                    : client)
                    .outside(
                            method,
                            path,
                            method.matches("GET|DELETE") ? null : path.endsWith("/receipts") ? "--edge--\r\n" : "{}")
                    .status();
        }
        Browser browser = BROWSERS.get(role);
        if (path.endsWith(".png")) {
            return new Api(APP.url(), browser.headers())
                    .with("Accept", "*/*")
                    .outside("GET", path, null)
                    .status();
        }
        Answer answer = method.equals("GET") ? browser.get(path) : browser.submit(FORMS.get(role), path);
        for (int hop = 0; hop < 3 && answer.header("Location") != null; hop++) {
            assertThat(answer.header("Location"))
                    .as("%s is still signed in", role)
                    .doesNotStartWith("/login");
            answer = browser.get(answer.header("Location").replaceAll("#.*", ""));
        }
        return answer.status();
    }

    private static String shapeOf(String path) {
        return path.replaceAll("\\?.*", "").replaceAll("\\{[^}]*}", "{}");
    }

    private static String fillIn(String path) {
        Api admin = APP.admin();
        return Pattern.compile("\\{(\\w+)}").matcher(path).replaceAll(name -> switch (name.group(1)) {
            case "order" ->
                new Shop(admin, "USD")
                        .order(admin.person("Buyer"), null, new Shop(admin, "USD").product("BOOKS", "0", 1), 1)
                        .expect(201)
                        .id();
            case "task" -> admin.task("Someone else's", null);
            case "person" -> admin.person("Someone else");
            case "account" -> admin.account("Someone else's", null, "0");
            case "transfer" ->
                admin.transfer(admin.account("From", null, "1"), admin.account("To", null, "0"), "1")
                        .id();
            case "earned" ->
                admin.post("/tasks/"
                                + admin.post(
                                                "/tasks",
                                                "title",
                                                "Earned",
                                                "assigneeId",
                                                admin.person("Earner"),
                                                "reward",
                                                Map.of(
                                                        "amount",
                                                        Api.usd("1"),
                                                        "fromAccountId",
                                                        admin.account("Fund", null, "1")))
                                        .id()
                                + "/complete")
                        .id();
            case "plan" -> planInArrears(admin);
            case "charge" ->
                admin.get("/plans/" + planInArrears(admin) + "/charges").text("/items/0/id");
            case "group" ->
                admin.post("/groups", "name", UUID.randomUUID().toString())
                        .expect(201)
                        .id();
            case "project" ->
                admin.post("/projects", "name", UUID.randomUUID().toString())
                        .expect(201)
                        .id();
            case "direction" -> "out";
            case "year" -> "1999";
            case "report" -> "journal.csv";
            case "unknown" -> UUID.randomUUID().toString();
            default -> name.group(1);
        });
    }

    private static String planInArrears(Api admin) {
        Map<String, Object> yearly =
                Map.of("every", "YEAR", "start", LocalDate.now(ZoneOffset.UTC).toString());
        return admin.post(
                        "/plans",
                        "name",
                        "Someone else's",
                        "fromId",
                        admin.account("From", null, "0"),
                        "toId",
                        admin.account("To", null, "0"),
                        "amount",
                        Api.usd("1"),
                        "recurrence",
                        yearly)
                .expect(201)
                .id();
    }
}
