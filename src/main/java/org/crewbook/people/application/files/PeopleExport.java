package org.crewbook.people.application.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.people.FieldType;
import org.crewbook.people.FieldView;
import org.crewbook.people.GroupRole;
import org.crewbook.people.PeopleFilter;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.register.FieldQueries;
import org.crewbook.people.application.register.RegisterQueries;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.sheets.SheetWriter;
import org.crewbook.sheets.Vocabulary;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Writes people as a sheet, with as much as its reader may see of them, under headers that the import knows. */
@Service
public class PeopleExport {

    private static final List<String> REGISTER =
            List.of("NUMBER", "PHONE", "ADDRESS", "JOINED_ON", "LEFT_ON", "SHARES_CONTACT", "GROUPS", "LEADS");

    private final RegisterQueries people;
    private final FieldQueries fields;

    PeopleExport(RegisterQueries people, FieldQueries fields) {
        this.people = people;
        this.fields = fields;
    }

    public void write(Actor reader, PeopleFilter filter, Wording wording, SheetWriter.Opening opening)
            throws IOException {
        Locale language = wording.language();
        List<FieldView> own = fields.knownTo(reader);
        Iterable<List<PersonView>> pages = Page.all(Paging.MOST, paging -> people.list(reader, filter, paging));
        try (SheetWriter sheet = opening.open()) {
            Stream<String> builtIn = Stream.concat(
                            Stream.of("NAME", "EMAIL", "ROLE", "STATUS", "ADDED_ON"), REGISTER.stream())
                    .map(key -> Vocabulary.wordFor("person." + key, language));
            sheet.row(Stream.concat(builtIn, own.stream().map(FieldView::name)).toArray());
            for (List<PersonView> page : pages) {
                for (PersonView person : page) {
                    Stream<Object> values = own.stream()
                            .map(field -> cellOf(field.type(), person.fields().get(field.name()), language));
                    sheet.row(
                            Stream.concat(builtInCells(person, wording), values).toArray());
                }
            }
        }
    }

    private static Stream<Object> builtInCells(PersonView person, Wording wording) {
        Locale language = wording.language();
        return Arrays.<@Nullable Object>asList(
                        person.name(),
                        person.email(),
                        Vocabulary.wordFor("role." + person.role(), language),
                        Vocabulary.wordFor("personStatus." + person.status(), language),
                        wording.dayOf(person.createdAt()),
                        person.number(),
                        person.phone(),
                        person.address(),
                        person.joinedOn(),
                        person.leftOn(),
                        cellOf(FieldType.YES_NO, person.sharesContact(), language),
                        names(person.groups().stream()),
                        names(person.groups().stream().filter(group -> group.role() == GroupRole.LEAD)))
                .stream()
                .map(cell -> requireNonNullElse(cell, ""));
    }

    /** A semicolon in the cell tells the import that its commas are part of a name. */
    private static String names(Stream<PersonView.InGroup> groups) {
        String names = groups.map(PersonView.InGroup::name).collect(Collectors.joining("; "));
        return names.matches("[^;]*[,，、،][^;]*") ? names + ";" : names;
    }

    private static Object cellOf(FieldType type, @Nullable Object value, Locale language) {
        if (value == null) {
            return "";
        }
        return switch (type) {
            case NUMBER -> new BigDecimal(value.toString());
            case DATE -> LocalDate.parse(value.toString());
            case YES_NO -> Vocabulary.wordFor("answer." + value, language);
            case TEXT, CHOICE -> value;
        };
    }
}
