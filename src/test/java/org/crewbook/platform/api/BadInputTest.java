package org.crewbook.platform.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad input gets a 4xx that names the field, and changes nothing, on both databases. */
class BadInputTest {

    private static final String NOBODY = "00000000-0000-4000-8000-000000000000";

    private static final String CASES = """
            POST /tasks | {} | 422 FIELD.REQUIRED title
            POST /tasks | {"title": "  "} | 422 FIELD.REQUIRED title
            POST /tasks | {"title": "LONG_257"} | 422 FIELD.TOO_LONG title
            POST /tasks | {"title": "a", "description": "LONG_65537"} | 422 FIELD.TOO_LONG description
            POST /tasks | {"title": "a\\u0000b"} | 422 FIELD.CONTROL_CHARACTER title
            POST /tasks | {"title": "a", "description": "\\ud800"} | 422 FIELD.CONTROL_CHARACTER description
            POST /tasks | {"title": ["a"]} | 422 FIELD.INVALID title
            POST /tasks | {"title": "a", "assigneeId": "7"} | 422 FIELD.INVALID assigneeId
            POST /tasks | {"title": "a", "assigneeId": "NOBODY"} | 422 PERSON.NOT_FOUND assigneeId
            POST /tasks | {"title": "a" | 400 REQUEST.MALFORMED_JSON
            POST /tasks | {"title": "a", "title": "b"} | 400 REQUEST.MALFORMED_JSON
            POST /tasks | {"title": "a"} {} | 400 REQUEST.NOT_AN_OBJECT
            POST /tasks | [] | 400 REQUEST.NOT_AN_OBJECT
            POST /tasks | null | 400 REQUEST.NOT_AN_OBJECT
            POST /tasks | | 400 REQUEST.NOT_AN_OBJECT
            POST /tasks | {"title": "LONG_1100000"} | 413 REQUEST.TOO_LARGE
            PATCH /tasks/TASK | {"title": "a"} | 422 FIELD.REQUIRED version
            PATCH /tasks/TASK | {"version": 1e999, "title": "a"} | 422 FIELD.INVALID version
            PATCH /tasks/TASK | {"version": 99999999999999999999} | 422 FIELD.INVALID version
            PATCH /tasks/TASK | {"version": 0, "title": null} | 422 FIELD.REQUIRED title
            PUT /tasks/TASK/assignee | {} | 422 FIELD.REQUIRED personId
            PUT /tasks/TASK/assignee | {"personId": "NOBODY"} | 422 PERSON.NOT_FOUND personId
            POST /tasks | {"title": 12} | 422 FIELD.INVALID title
            POST /tasks | {"title": "\\u3164"} | 422 FIELD.REQUIRED title
            POST /tasks | {"title": "a", "due": "2027-02-30"} | 422 FIELD.NOT_A_DATE due
            POST /tasks | {"title": "a", "due": "+99999-01-01"} | 422 FIELD.NOT_A_DATE due
            POST /tasks | {"title": "a", "labels": [null]} | 422 FIELD.REQUIRED labels
            POST /tasks | {"title": "a", "priority": "ASAP"} | 422 FIELD.NOT_ONE_OF priority
            POST /tasks/TASK/comments | {"text": " "} | 422 FIELD.REQUIRED text
            POST /tasks/bulk | {"ids": [TASK, 999999999], "action": "COMPLETE"} | 422 TASK.NOT_FOUND ids
            POST /tasks/bulk | {"ids": [null], "action": "COMPLETE"} | 422 FIELD.REQUIRED ids
            POST /tasks/bulk | {"ids": [TASK], "action": "ASSIGN"} | 422 FIELD.REQUIRED personId
            POST /schedules | {"title": "a", "recurrence": {"every": "DAY", "start": "2027-13-01"}} | 422 FIELD.NOT_A_DATE start
            POST /schedules | {"title": "a", "recurrence": {"every": "DAY", "interval": 0, "start": "2027-01-01"}} | 422 FIELD.OUT_OF_RANGE interval
            POST /schedules | {"title": "a", "recurrence": {"every": "DAY", "start": "2027-01-01"}, "rotation": ["NOBODY"]} | 422 PERSON.NOT_FOUND rotation
            PUT /workloads/NOBODY | {"limit": -1} | 422 FIELD.OUT_OF_RANGE limit
            GET /tasks?q=%00 | | 422 FIELD.CONTROL_CHARACTER q
            GET /tasks?label=%00 | | 422 FIELD.CONTROL_CHARACTER label
            GET /tasks/%00 | | 400 REQUEST.UNREADABLE
            DELETE /tasks/0x1 | | 404 REQUEST.NOT_FOUND id
            GET /tasks/999999999 | | 404 TASK.NOT_FOUND id
            GET /tasks/99999999999999999999 | | 404 REQUEST.NOT_FOUND id
            GET /tasks?state=%00 | | 422 FIELD.NOT_ONE_OF state
            GET /tasks?assignee=x | | 422 FIELD.INVALID assignee
            GET /tasks?limit=501 | | 422 FIELD.OUT_OF_RANGE limit
            GET /tasks?limit=0 | | 422 FIELD.OUT_OF_RANGE limit
            GET /tasks?after=x | | 422 FIELD.INVALID after
            GET /people?after=00_x | | 422 FIELD.INVALID after
            GET /people/x | | 404 REQUEST.NOT_FOUND id
            DELETE /people/NOBODY | | 404 PERSON.NOT_FOUND id
            POST /people | {"name": "A"} | 422 FIELD.TOO_SHORT name
            POST /people | {"name": "LONG_51"} | 422 FIELD.TOO_LONG name
            POST /people | {"name": "Al", "email": "LONG_250@b.org"} | 422 FIELD.TOO_LONG email
            POST /people | {"name": "Al", "role": "KING"} | 422 FIELD.NOT_ONE_OF role
            POST /people | {"name": "Al", "email": "al@b.org", "password": "short"} | 422 PASSWORD.TOO_WEAK password
            POST /people | {"name": "Al", "password": "long enough to pass"} | 422 PERSON.EMAIL_NEEDED email
            POST /tokens | {"email": "a\\u0000@b.org", "password": "x"} | 422 FIELD.CONTROL_CHARACTER email
            POST /tokens | {"email": "surrogate@b.org", "password": "\\ud800"} | 401 SIGN_IN.FAILED
            POST /accounts | {"name": "a", "currency": "ZZZ"} | 422 MONEY.UNKNOWN_CURRENCY currency
            POST /accounts | {"name": "a", "currency": "USD", "ownerId": "NOBODY"} | 422 PERSON.NOT_FOUND ownerId
            PUT /accounts/FROM/status | {"status": "GONE"} | 422 FIELD.NOT_ONE_OF status
            POST /accounts/NOBODY/deposits | {"amount": {"value": "1", "currency": "USD"}} | 404 ACCOUNT.NOT_FOUND id
            POST /accounts/FROM/deposits | {"amount": {"value": "1e999999999", "currency": "USD"}} | 422 MONEY.NOT_A_NUMBER amount
            POST /accounts/FROM/deposits | {"amount": {"value": 1e999999999, "currency": "USD"}} | 422 FIELD.INVALID amount.value
            POST /accounts/FROM/deposits | {"amount": {"value": "9999999999999999", "currency": "USD"}} | 422 MONEY.TOO_LARGE amount
            POST /accounts/FROM/deposits | {"amount": {"value": "0.001", "currency": "USD"}} | 422 MONEY.TOO_MANY_DECIMALS amount
            POST /accounts/FROM/withdrawals | {"amount": {"value": "-1", "currency": "USD"}} | 422 MONEY.NOT_POSITIVE amount
            POST /accounts/FROM/deposits | {"amount": "1"} | 422 FIELD.INVALID amount
            POST /transfers | {"toId": "FROM"} | 422 FIELD.REQUIRED fromId
            POST /transfers | {"fromId": "FROM", "toId": "NOBODY", "amount": {"value": "1", "currency": "USD"}} | 422 ACCOUNT.NOT_FOUND toId
            POST /transfers | {"fromId": "FROM", "toId": "INTO", "amount": {"value": "0", "currency": "USD"}} | 422 MONEY.NOT_POSITIVE amount
            POST /transfers | {"fromId": "FROM", "toId": "INTO", "amount": {"value": "1", "currency": "USD"}, "note": "\\u0000"} | 422 FIELD.CONTROL_CHARACTER note
            PATCH /settings | {"version": 0, "timeZone": "Mars/Olympus"} | 422 SETTINGS.UNKNOWN_TIME_ZONE timeZone
            PUT /transfer-rules/USD | {"feeFixed": "-1"} | 422 MONEY.NEGATIVE feeFixed
            PUT /transfer-rules/USD | {"feePercent": "100.01"} | 422 FIELD.OUT_OF_RANGE feePercent
            PUT /transfer-rules/ZZZ | {} | 422 MONEY.UNKNOWN_CURRENCY currency
            PUT /exchange-rates/USD/EUR | {"rate": "0"} | 422 MONEY.NOT_POSITIVE rate
            PUT /exchange-rates/USD/EUR | {"rate": "1e9"} | 422 MONEY.NOT_A_NUMBER rate
            PUT /exchange-rates/USD/USD | {"rate": "2"} | 422 RATE.SAME_UNIT to
            POST /units | {"code": "usd", "name": "a", "decimals": 0} | 422 UNIT.CODE_TAKEN code
            POST /units | {"code": "A B", "name": "a", "decimals": 0} | 422 UNIT.CODE_INVALID code
            POST /units | {"code": "HRS", "name": "a", "decimals": 7} | 422 FIELD.OUT_OF_RANGE decimals
            POST /tasks | {"title": "a", "reward": {"amount": {"value": "11", "currency": "USD"}, "fromAccountId": "FROM"}} | 422 TRANSFER.INSUFFICIENT_FUNDS amount
            POST /plans | {"name": "a", "toId": "INTO", "amount": {"value": "1", "currency": "USD"}, "recurrence": {"every": "DAY", "start": "2027-01-01"}} | 422 FIELD.REQUIRED fromId
            GET /accounts/FROM/statement?start=2027-02-01&end=2027-01-01 | | 422 PERIOD.BACKWARDS end
            GET /nowhere | | 404 REQUEST.NOT_FOUND
            DELETE /transfers | | 405 REQUEST.METHOD_NOT_ALLOWED
            """;

    private static final Map<Database, Map<String, String>> RECORDS = new EnumMap<>(Database.class);

    static Stream<Arguments> cases() {
        return Arrays.stream(Database.values())
                .flatMap(database -> CASES.lines().map(line -> Arguments.of(database, line)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isRefusedAndChangesNothing(Database database, String line) {
        App app = App.on(database);
        String[] parts = fillIn(line, database).split("\\s*\\|\\s*", -1);
        String[] request = parts[0].split(" ", -1);
        String[] expected = parts[2].split(" ", -1);
        List<Long> before = state(app);

        Answer answer = app.admin().send(request[0], request[1], parts[1].isEmpty() ? null : parts[1]);

        answer.expect(Integer.parseInt(expected[0]), expected[1]);
        assertThat(answer.json().at("/violations/0/field").asString(""))
                .isEqualTo(expected.length > 2 ? expected[2] : "");
        assertThat(state(app)).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void theLongestTextInTheWidestCharactersIsKeptWhole(Database database) {
        Api admin = App.on(database).admin();

        String id = admin.post(
                        "/tasks",
                        "title",
                        "🔧".repeat(256),
                        "description",
                        "🔧".repeat(65_536),
                        "assigneeId",
                        admin.person("\ufdfa".repeat(50)))
                .expect(201)
                .id();

        assertThat(admin.get("/tasks/" + id).text("/description")).isEqualTo("🔧".repeat(65_536));
        admin.delete("/tasks/" + id).expect(204);
    }

    @Test
    void aBodyThatIsNotJsonIsRefused() {
        App.shared()
                .admin()
                .with("Content-Type", "text/plain")
                .send("POST", "/tasks", "title=a")
                .expect(415, "REQUEST.MEDIA_TYPE");
    }

    @Test
    void aClientThatTakesNoJsonChangesNothing() {
        App app = App.shared();
        long before = app.count("task");

        app.admin()
                .with("Accept", "application/xml")
                .post("/tasks", "title", "Unseen")
                .expect(406, "REQUEST.MEDIA_TYPE");

        assertThat(app.count("task")).isEqualTo(before);
    }

    @Test
    void everyFieldAtFaultIsReportedAtOnce() {
        Answer answer = App.shared().admin().post("/people", "name", "", "email", "x", "password", "weak");

        assertThat(answer.json().get("violations").findValuesAsString("field"))
                .containsExactly("name", "email", "password");
    }

    private static String fillIn(String line, Database database) {
        Api admin = App.on(database).admin();
        Map<String, String> records = RECORDS.computeIfAbsent(
                database,
                kind -> Map.of(
                        "NOBODY",
                        NOBODY,
                        "TASK",
                        admin.task("Target", null),
                        "FROM",
                        admin.account("From", null, "10"),
                        "INTO",
                        admin.account("Into", null, "0")));
        return Pattern.compile("LONG_(\\d+)|\\b(NOBODY|TASK|FROM|INTO)\\b(?!\\.)")
                .matcher(line)
                .replaceAll(found -> found.group(1) != null
                        ? "x".repeat(Integer.parseInt(found.group(1)))
                        : records.get(found.group(2)));
    }

    private static List<Long> state(App app) {
        return Stream.of("task", "person", "account", "organisation")
                .map(table -> app.jdbc()
                        .sql("SELECT COUNT(*) + SUM(version) FROM " + table)
                        .query(Long.class)
                        .single())
                .toList();
    }
}
