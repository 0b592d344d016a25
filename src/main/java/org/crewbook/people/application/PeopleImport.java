package org.crewbook.people.application;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crewbook.people.NamedPerson;
import org.crewbook.people.Newcomers;
import org.crewbook.people.Recognised;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.HeadedSheet;
import org.crewbook.sheets.ReadingMenus;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Vocabulary;
import org.crewbook.sheets.Warnings;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds the people of a sheet who are not here yet. It changes nobody who is. */
@Service
public class PeopleImport {
    private static final List<String> KEYS =
            List.of("person.NAME", "person.FIRST_NAME", "person.SURNAME", "person.EMAIL", "person.ROLE");

    /** A sheet's headers, and the columns that would be used. */
    public record Shape(List<String> headers, PeopleColumns columns) {}

    /** A row that has been read. */
    public record Entry(NamedPerson named, Role role, Optional<String> passwordHash) {}

    /** A sheet that has been read. */
    public record Reading(List<Entry> entries, List<Violation> warnings) {}

    /** Who a row is, or will be. */
    @Schema(name = "ImportedPerson")
    public record Planned(String name, @Nullable String email, Role role, Recognised.How match) {
        public boolean fresh() {
            return match == Recognised.How.NEW;
        }
    }

    private record Layout(
            HeadedSheet sheet, List<Integer> name, List<Integer> surname, List<Integer> email, List<Integer> role) {}

    private final Newcomers newcomers;

    PeopleImport(Newcomers newcomers) {
        this.newcomers = newcomers;
    }

    public Shape shapeOf(byte[] file, PeopleColumns asked) {
        Layout layout = layoutOf(file, asked);
        return new Shape(
                layout.sheet().headers(),
                new PeopleColumns(
                        ReadingMenus.valueOf(layout.name()),
                        ReadingMenus.valueOf(layout.surname()),
                        ReadingMenus.valueOf(layout.email()),
                        ReadingMenus.valueOf(layout.role()),
                        asked.encoding()));
    }

    /** Comes before the transaction. A row that cannot be a person is refused by its line. */
    public Reading read(Actor actor, byte[] file, PeopleColumns asked) {
        actor.require(Role.ADMIN);
        Layout layout = layoutOf(file, asked);
        if (layout.name().isEmpty()) {
            throw Violation.of("IMPORT.NO_NAME_COLUMN").at("nameColumn").refusal();
        }
        Warnings warnings = new Warnings();
        List<Integer> hashes = layout.sheet().used(layout.sheet().named("person.PASSWORD_HASH"));
        List<Entry> entries = new ArrayList<>();
        layout.sheet()
                .read(
                        row -> {
                            String name = (textOf(row, layout.name()) + " " + textOf(row, layout.surname())).strip();
                            NamedPerson named = NamedPerson.of(name, textOf(row, layout.email()))
                                    .orElseGet(() -> new NamedPerson("", ""));
                            try {
                                PersonDetails.typed(named.name(), named.email(), Role.MEMBER);
                                if (PasswordHash.imported(textOf(row, hashes)).isPresent()
                                        && named.email().isEmpty()) {
                                    throw Fields.missing("email");
                                }
                            } catch (Refusal cause) {
                                throw FileRefusals.because(row.line(), cause);
                            }
                            entries.add(new Entry(
                                    named,
                                    roleOf(textOf(row, layout.role()), row.line(), warnings),
                                    Fields.given(textOf(row, hashes))));
                        },
                        warnings);
        return new Reading(entries, warnings.all());
    }

    /** Someone who is listed twice is new only the first time. */
    public List<Planned> plan(Reading reading) {
        Map<NamedPerson, Recognised> found = recognise(reading);
        Set<Recognised> seen = new HashSet<>();
        return reading.entries().stream()
                .map(entry -> {
                    Recognised person = requireNonNull(found.get(entry.named()));
                    boolean again = !seen.add(person) && person.how() == Recognised.How.NEW;
                    return new Planned(
                            entry.named().name(),
                            Fields.given(entry.named().email()).orElse(null),
                            entry.role(),
                            again ? Recognised.How.BY_NAME : person.how());
                })
                .toList();
    }

    /** Returns how many were new. */
    @Transactional
    public int add(Actor actor, Reading reading) {
        newcomers.takeTurn(actor);
        Map<NamedPerson, Recognised> found = recognise(reading);
        Map<Recognised, Entry> firstRows = new LinkedHashMap<>();
        reading.entries().forEach(entry -> firstRows.putIfAbsent(found.get(entry.named()), entry));
        return newcomers.admit(
                actor,
                firstRows.keySet(),
                person -> requireNonNull(firstRows.get(person)).role(),
                person -> requireNonNull(firstRows.get(person)).passwordHash());
    }

    private Map<NamedPerson, Recognised> recognise(Reading reading) {
        return newcomers.recognise(reading.entries().stream().map(Entry::named).toList());
    }

    private static Layout layoutOf(byte[] file, PeopleColumns asked) {
        HeadedSheet sheet = HeadedSheet.of(file, asked.encoding(), cells -> Vocabulary.countIn(cells, KEYS));
        List<Integer> surname = sheet.named("person.SURNAME");
        List<Integer> first = sheet.named("person.FIRST_NAME");
        boolean split = !surname.isEmpty()
                && (!first.isEmpty() || !sheet.named("person.NAME").isEmpty());
        return new Layout(
                sheet,
                sheet.chosen(
                        "nameColumn",
                        asked.nameColumn(),
                        split && !first.isEmpty()
                                ? first
                                : sheet.named("person.NAME", "person.FIRST_NAME", "person.SURNAME")),
                sheet.chosen("surnameColumn", asked.surnameColumn(), split ? surname : List.of()),
                sheet.chosen("emailColumn", asked.emailColumn(), sheet.named("person.EMAIL")),
                sheet.chosen("roleColumn", asked.roleColumn(), sheet.named("person.ROLE")));
    }

    private static Role roleOf(String text, long line, Warnings warnings) {
        return Vocabulary.among(Role.values(), "role.", text).orElseGet(() -> {
            if (!text.isEmpty()) {
                warnings.onLine("IMPORT.UNKNOWN_ROLE", line, text);
            }
            return Role.MEMBER;
        });
    }

    private static String textOf(Sheet.Row row, List<Integer> columns) {
        return columns.isEmpty() ? "" : row.cell(columns.get(0)).text();
    }
}
