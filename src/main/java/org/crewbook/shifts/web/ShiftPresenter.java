package org.crewbook.shifts.web;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.people.Audiences;
import org.crewbook.people.GroupView;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Picker;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shifts.application.Coordinators;
import org.crewbook.shifts.application.ShiftQueries;
import org.crewbook.shifts.application.ShiftView;
import org.springframework.stereotype.Component;

/** What the pages of shifts share: rows by day, and menus. */
@Component
public class ShiftPresenter {

    private final ShiftQueries shifts;
    private final Coordinators coordinators;
    private final Audiences audiences;
    private final PeopleDirectory people;
    private final SettingsService settings;

    ShiftPresenter(
            ShiftQueries shifts,
            Coordinators coordinators,
            Audiences audiences,
            PeopleDirectory people,
            SettingsService settings) {
        this.shifts = shifts;
        this.coordinators = coordinators;
        this.audiences = audiences;
        this.people = people;
        this.settings = settings;
    }

    /** Everyone who is active, after an empty entry. */
    public Picker personPicker(String field, Form form, String nobody, PageContext context) {
        return context.picker(
                field,
                form.value(field),
                List.of(new Choice("", context.wording().text(nobody))),
                people.candidates(),
                person -> new Choice(person.id().toString(), person.label()));
    }

    /** The message names the entry for no group. */
    public List<Choice> groups(String none, Wording wording) {
        return Choice.menu(
                wording.text(none), audiences.groups().stream().map(ShiftPresenter::choiceOf), wording.language());
    }

    /** Those that the actor could put in charge of an event. */
    List<Choice> coordinatingGroups(Actor actor, Wording wording) {
        Set<UUID> led = coordinators.groupsLedBy(actor);
        return actor.isAdmin()
                ? groups("event.onlyAdmins", wording)
                : audiences.groups().stream()
                        .filter(group -> led.contains(group.id()))
                        .map(ShiftPresenter::choiceOf)
                        .toList();
    }

    List<ShiftRow> rows(Actor reader, List<ShiftView> found) {
        Set<UUID> groups = shifts.groupsOf(reader.id());
        Instant now = settings.now().toInstant();
        return found.stream()
                .map(shift -> ShiftRow.of(shift, reader.id(), groups, now))
                .toList();
    }

    /** The days that have shifts, in order. */
    NavigableMap<LocalDate, List<ShiftRow>> byDay(Actor reader, List<ShiftView> found) {
        ZoneId zone = settings.current().timeZone();
        return rows(reader, found).stream()
                .collect(Collectors.groupingBy(
                        row -> LocalDate.ofInstant(row.shift().start(), zone), TreeMap::new, Collectors.toList()));
    }

    private static Choice choiceOf(GroupView group) {
        return new Choice(group.id().toString(), group.name());
    }
}
