package org.crewbook.people;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.PickerNotes;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The days on which people are away. Every member may know; the person or an admin says. */
@Service
public class Absences implements PickerNotes, PersonalData {

    private static final int MOST_TO_COME = 50;

    /** How long before it begins an absence is shown in pickers. */
    private static final int DAYS_AHEAD = 30;

    /** Days away, both included. */
    public record Absence(UUID id, LocalDate start, LocalDate end) {}

    private final JdbcClient jdbc;
    private final PeopleDirectory people;
    private final SettingsService settings;

    Absences(JdbcClient jdbc, PeopleDirectory people, SettingsService settings) {
        this.jdbc = jdbc;
        this.people = people;
        this.settings = settings;
    }

    /** Those that are not over. */
    public List<Absence> of(PersonId person) {
        return notOver(List.of(person.value())).getOrDefault(person, List.of());
    }

    /** Who of these is away on a day that is not past. */
    public BiPredicate<PersonId, LocalDate> among(List<PersonId> some) {
        Map<PersonId, List<Absence>> known =
                notOver(some.stream().map(PersonId::value).toList());
        return (person, day) -> known.getOrDefault(person, List.of()).stream()
                .anyMatch(away -> !day.isBefore(away.start()) && !day.isAfter(away.end()));
    }

    public Set<PersonId> awayToday() {
        return jdbc.sql("SELECT person_id FROM absence WHERE last_day >= :today AND first_day <= :today")
                .param("today", settings.today())
                .query((row, number) -> new PersonId(Columns.uuid(row, "person_id")))
                .set();
    }

    @Transactional
    public Absence add(Actor actor, PersonId person, @Nullable String start, @Nullable String end) {
        requireSpeaksFor(actor, person);
        Absence away = new Absence(UUID.randomUUID(), Fields.date("start", start), Fields.date("end", end));
        if (away.end().isBefore(away.start())) {
            throw Violation.of("PERIOD.BACKWARDS").at("end").refusal();
        }
        if (away.end().isBefore(settings.today())) {
            throw Violation.of("AWAY.OVER").at("end").refusal();
        }
        people.hold("id", person);
        if (of(person).size() >= MOST_TO_COME) {
            throw Violation.of("AWAY.TOO_MANY").with("maximum", MOST_TO_COME).refusal();
        }
        jdbc.sql("INSERT INTO absence (id, person_id, first_day, last_day) VALUES (?, ?, ?, ?)")
                .params(away.id(), person.value(), away.start(), away.end())
                .update();
        return away;
    }

    @Transactional
    public void remove(Actor actor, PersonId person, UUID id) {
        requireSpeaksFor(actor, person);
        jdbc.sql("DELETE FROM absence WHERE id = ? AND person_id = ?")
                .params(id, person.value())
                .update();
    }

    @Override
    public Map<UUID, String> about(Collection<UUID> ids, Wording wording) {
        Map<UUID, String> notes = new HashMap<>();
        LocalDate horizon = settings.today().plusDays(DAYS_AHEAD);
        notOver(ids).forEach((person, absences) -> {
            Absence next = absences.get(0);
            if (!next.start().isAfter(horizon)) {
                notes.put(
                        person.value(),
                        wording.text("away.note", wording.shortDate(next.start()), wording.shortDate(next.end())));
            }
        });
        return notes;
    }

    @Override
    public Map<String, String> queries() {
        return Map.of(
                "absences", "SELECT first_day, last_day FROM absence WHERE person_id = :person ORDER BY first_day");
    }

    @EventListener
    void on(PersonRemoved removed) {
        jdbc.sql("DELETE FROM absence WHERE person_id = ?")
                .param(removed.id().value())
                .update();
    }

    private Map<PersonId, List<Absence>> notOver(Collection<UUID> ids) {
        Map<PersonId, List<Absence>> found = new HashMap<>();
        if (!ids.isEmpty()) {
            jdbc.sql("SELECT * FROM absence WHERE person_id IN (:people) AND last_day >= :today ORDER BY first_day")
                    .param("people", ids)
                    .param("today", settings.today())
                    .query(row -> {
                        found.computeIfAbsent(new PersonId(Columns.uuid(row, "person_id")), first -> new ArrayList<>())
                                .add(new Absence(
                                        Columns.uuid(row, "id"),
                                        row.getObject("first_day", LocalDate.class),
                                        row.getObject("last_day", LocalDate.class)));
                    });
        }
        return found;
    }

    private static void requireSpeaksFor(Actor actor, PersonId person) {
        if (!actor.is(person)) {
            actor.require(Role.ADMIN);
        }
    }
}
