package org.crewbook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.crewbook.store.Shop;

/** What must hold between two instances on one database, whether they are jars or run inside a test. Each API is an admin's. */
public record TwoInstances(Api one, Api other) {
    private static final int RUNNERS = 12;

    public void shareSignInsNoticesAndDrafts() {
        Browser here = Browser.at(one.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);
        Browser there = here.movedTo(other.url());

        there.submit(here.get("/tasks/new"), "/tasks/new", "title", "Across", "_key", "made")
                .expect(303);
        assertThat(here.get("/tasks").expect(200).body()).contains("id=\"Notice\"");
        assertThat(there.get("/tasks").expect(200).body()).contains("Across").doesNotContain("id=\"Notice\"");

        here.post("/tasks/new", "title", "", "description", "Half written", "_key", "refused")
                .expect(422);
        assertThat(there.get("/tasks/new?lang=en").body()).contains("Half written");

        there.submit(there.get("/tasks"), "/logout").expect(302);
        here.get("/tasks").expect(302);
    }

    /** Each page is opened twice first, so that whatever can be remembered of it is. */
    public void showNoStaleRoleSettingOrTask() {
        String email = UUID.randomUUID() + "@example.org";
        Answer person = one.post("/people", "name", "Deputy", "email", email, "role", "ADMIN", "password", App.PASSWORD)
                .expect(201);
        String task = one.task("As it was", null);
        Browser deputy = Browser.at(other.url()).signIn(email, App.PASSWORD);
        List<String> paths = List.of("/tasks", "/tasks/" + task, "/tasks", "/tasks/" + task);
        paths.forEach(path -> assertThat(deputy.get(path).body()).contains("As it was", "href=\"/settings\""));

        one.patch(
                        "/people/" + person.id(),
                        "version",
                        one.get("/people/" + person.id()).version(),
                        "role",
                        "MEMBER")
                .expect(200);
        deputy.get("/settings").expect(403);
        paths.forEach(path -> assertThat(deputy.get(path).expect(200).body()).doesNotContain("href=\"/settings\""));

        String name = "Crew " + task;
        one.patch("/settings", "version", one.get("/settings").version(), "organisation", name)
                .expect(200);
        paths.forEach(path -> assertThat(deputy.get(path).body()).contains(name));

        one.patch("/tasks/" + task, "version", one.get("/tasks/" + task).version(), "title", "As it is")
                .expect(200);
        paths.forEach(path -> assertThat(deputy.get(path).body()).contains("As it is"));

        one.post("/people/" + person.id() + "/deactivate").expect(200);
        deputy.get("/tasks").expect(302);
    }

    /** There are three of each thing, and twelve who want one, half of them on each instance. */
    public void keepTheRulesInARace() {
        String person = one.person("Wanted");
        assertThreeWin("slots", api -> api.post("/tasks", "title", "Raced", "assigneeId", person));
        assertThat(other.titles("assignee=" + person)).hasSize(3);

        String from = one.account("From", null, "3");
        String to = one.account("To", null, "0");
        assertThreeWin("dollars", api -> api.transfer(from, to, "1"));
        assertThat(List.of(other.balance(from), other.balance(to))).containsExactly("0.00", "3.00");

        String product = new Shop(one, "USD").product("BOOKS", "1", 3);
        String tab = one.account("Tab", person, "100");
        assertThreeWin("books", api -> new Shop(api, "USD").order(person, tab, product, 1));
        assertThat(List.of(new Shop(other, "USD").stock(product), other.balance(tab)))
                .containsExactly("0", "97.00");
        String shift = one.post(
                        "/shifts",
                        "title",
                        "Raced",
                        "start",
                        "2040-01-01T10:00:00Z",
                        "end",
                        "2040-01-01T12:00:00Z",
                        "places",
                        3)
                .expect(201)
                .id();
        assertThreeWin("places", api -> api.post("/shifts/" + shift + "/sign-ups", "personId", api.person("Eager")));
        assertThat(other.get("/shifts/" + shift).json().get("people")).hasSize(3);

        tradeOnlyWhatIsForSale(person, tab);
        assertThat(one.get("/check").json().required("faults")).isEmpty();
    }

    private void tradeOnlyWhatIsForSale(String buyer, String tab) {
        String unit = "U" + Long.toString(System.nanoTime() % 1_000_000_000);
        one.post("/units", "code", unit, "name", unit, "decimals", 0).expect(201);
        one.put("/markets/" + unit + "/USD", "open", true).expect(200);
        String bought = one.account("Bought", buyer, "0", unit);
        one.trade(
                        "SELL",
                        Api.money("3", unit),
                        one.account("For sale", null, "3", unit),
                        one.account("Takings", null, "0"))
                .expect(201);
        assertThat(Race.of(
                        RUNNERS,
                        runner -> (runner % 2 == 0 ? one : other)
                                .trade("BUY", Api.money("1", unit), bought, tab)
                                .expect(201)
                                .text("/match")))
                .filteredOn("FULL"::equals)
                .hasSize(3);
        assertThat(List.of(other.balance(bought), other.balance(tab))).containsExactly("3", "94.00");
    }

    private void assertThreeWin(String what, Function<Api, Answer> attempt) {
        assertThat(Race.statuses(Race.of(RUNNERS, runner -> attempt.apply(runner % 2 == 0 ? one : other))))
                .as("the race for three %s", what)
                .isEqualTo(Map.of(201, 3L, 422, RUNNERS - 3L));
    }
}
