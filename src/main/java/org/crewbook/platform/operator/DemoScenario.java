package org.crewbook.platform.operator;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.crewbook.shared.Actor;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** The invented makerspace of the demo: who is in it, and a clock that can be turned back to give it a past. */
@Component
@Profile(DemoScenario.PROFILE)
@Primary
public class DemoScenario extends Clock {

    public static final String PROFILE = "demo";

    private static final LocalTime EVENING = LocalTime.of(18, 0);

    private final Clock now = Clock.tickMillis(ZoneOffset.UTC);
    private final Map<String, Actor> cast = new ConcurrentHashMap<>();
    private final ThreadLocal<Duration> turnedBack = ThreadLocal.withInitial(() -> Duration.ZERO);

    public void introduce(String nickname, Actor person) {
        cast.put(nickname, person);
    }

    public Actor person(String nickname) {
        return requireNonNull(cast.get(nickname), nickname);
    }

    /** What this thread does from here on happens that many days before yesterday, some minutes before the evening. */
    public void goBack(int days, int minutes) {
        LocalDateTime then =
                LocalDate.now(now).minusDays(days + 1L).atTime(EVENING).minusMinutes(minutes);
        turnedBack.set(Duration.between(then.toInstant(ZoneOffset.UTC), now.instant()));
    }

    public void returnToThePresent() {
        turnedBack.remove();
    }

    @Override
    public Instant instant() {
        return now.instant().minus(turnedBack.get());
    }

    @Override
    public ZoneId getZone() {
        return now.getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.offset(now.withZone(zone), turnedBack.get().negated());
    }
}
