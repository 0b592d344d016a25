package org.crewbook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of {@link Traffic} that is dues, shifts and the market. Each of its people has accounts that nothing else touches. */
final class ClubTraffic {

    private static final int PLENTY = 100_000;
    private static final String UNIT = "PTS";
    private static final Instant FIRST_SHIFT = Instant.parse("2040-01-01T00:00:00Z");
    private static final int SHIFTS = 40;

    private final List<String> people = new ArrayList<>();
    private final List<String> points = new ArrayList<>();
    private final List<String> dollars = new ArrayList<>();
    private final List<String> shifts = new ArrayList<>();
    private final String debtor;
    private final String fund;

    ClubTraffic(Api api, int count) {
        api.post("/units", "code", UNIT, "name", "Points", "decimals", 0).expect(201);
        api.put("/markets/" + UNIT + "/USD", "open", true).expect(200);
        for (int number = 0; number < count; number++) {
            people.add(api.person("Trader " + number));
            points.add(api.account("Points", people.get(number), Integer.toString(PLENTY), UNIT));
            dollars.add(api.account("Dollars", people.get(number), Integer.toString(PLENTY)));
        }
        api.post(
                        "/shifts",
                        "title",
                        "Desk",
                        "start",
                        FIRST_SHIFT.toString(),
                        "end",
                        FIRST_SHIFT.plusSeconds(3600).toString(),
                        "places",
                        count / 2,
                        "repeat",
                        Map.of("every", "DAY", "lastDay", "2040-02-09"))
                .expect(201);
        shifts.addAll(api.get("/shifts").each("/id"));
        debtor = api.person("Debtor");
        fund = api.account("Dues", null, "0");
    }

    /** Even people buy and odd ones sell, so nobody meets their own order. */
    Answer trade(Api api, int person) {
        return api.trade(
                person % 2 == 0 ? "BUY" : "SELL", Api.money("1", UNIT), points.get(person), dollars.get(person));
    }

    Answer signUp(Api api, int person, String key) {
        return api.post("/shifts/" + shiftFor(key) + "/sign-ups", "personId", people.get(person), "wait", true);
    }

    Answer charge(Api api) {
        return api.post("/charges", "text", "Dues", "amount", Api.usd("1"), "toId", fund, "personIds", List.of(debtor));
    }

    /** As many points have changed hands as the smaller side asked for, and each for a dollar. */
    void verifyTrades(Api api, long buys, long sells) {
        long bought = 0;
        for (int person = 0; person < people.size(); person++) {
            long gained = Long.parseLong(api.balance(points.get(person))) - PLENTY;
            assertThat(api.balance(dollars.get(person)))
                    .as("a trader's dollars")
                    .isEqualTo((PLENTY - gained) + ".00");
            bought += Math.max(0, gained);
        }
        assertThat(bought).as("the points that were traded").isEqualTo(Math.min(buys, sells));
    }

    /** Each sign-up is given as its key and its person. */
    void verifySignUps(Api api, Map<String, Integer> acknowledged) {
        assertThat(api.all("/shifts?limit=500").stream()
                        .flatMap(shift -> Stream.concat(
                                        shift.get("people").valueStream(),
                                        shift.get("waiting").valueStream())
                                .map(person -> shift.get("id").asString()
                                        + person.get("id").asString())))
                .as("the sign-ups that were acknowledged")
                .containsExactlyInAnyOrderElementsOf(acknowledged.entrySet().stream()
                        .map(signUp -> shiftFor(signUp.getKey()) + people.get(signUp.getValue()))
                        .collect(Collectors.toSet()));
    }

    private String shiftFor(String key) {
        return shifts.get(Math.floorMod(key.hashCode(), SHIFTS));
    }
}
