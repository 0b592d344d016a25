package org.crewbook.people.application.files;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.crewbook.people.FieldType;
import org.crewbook.people.FieldView;
import org.crewbook.people.GroupView;
import org.crewbook.people.NameInDoubt;
import org.crewbook.people.NameMatching;
import org.crewbook.people.NamedPerson;
import org.crewbook.people.Newcomers;
import org.crewbook.people.PeopleFilter;
import org.crewbook.people.PersonView;
import org.crewbook.people.Recognised;
import org.crewbook.people.application.register.FieldQueries;
import org.crewbook.people.application.register.GroupQueries;
import org.crewbook.people.application.register.RegisterQueries;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.register.FieldDefinition;
import org.crewbook.people.domain.register.RegisterEntry;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.ReadingMenus;
import org.crewbook.sheets.Warnings;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads a sheet of people, and says what importing it would change. */
@Service
public class PeopleImport {

    static final int MOST_GROUPS = 200;

    /**
     * One of the columns besides the name, e-mail address and role.
     *
     * @param target a {@link ColumnTarget}'s name, or a field's id
     */
    public record OtherColumn(int number, String header, String example, String target) {}

    /** A sheet's headers, and the columns that would be used. */
    public record Shape(List<String> headers, PeopleColumns columns, List<OtherColumn> others) {}

    /** A sheet that has been read. */
    public record Reading(
            List<ImportedRow> rows, List<FieldDefinition> newFields, List<Violation> warnings, PeopleColumns asked) {}

    /** One thing that an import changes of a person. */
    @Schema(name = "ImportedChange")
    public record Difference(String field, String before, String after) {}

    /** Who a row is, or will be. */
    @Schema(name = "ImportedPerson")
    public record Planned(
            String name, @Nullable String email, Role role, Recognised.How match, List<Difference> changes) {

        public boolean fresh() {
            return match == Recognised.How.NEW;
        }

        public boolean changed() {
            return !fresh() && !changes.isEmpty();
        }
    }

    /** What an import would do, row by row. */
    public record Outcome(
            List<Planned> people,
            List<String> newFields,
            List<String> newGroups,
            List<Violation> warnings,
            List<NameInDoubt> inDoubt) {

        public long created() {
            return people.stream().filter(Planned::fresh).count();
        }

        public long updated() {
            return people.stream().filter(Planned::changed).count();
        }

        /** Tells it from any other outcome, so that an import does only what its preview showed. */
        public String fingerprint() {
            return Secrets.hash(List.of(people, newFields, newGroups).toString());
        }
    }

    record Steps(List<RowMatcher.Match> matches, Outcome outcome) {}

    private final Newcomers newcomers;
    private final NameMatching matching;
    private final RegisterQueries register;
    private final FieldQueries fields;
    private final GroupQueries groups;

    PeopleImport(
            Newcomers newcomers,
            NameMatching matching,
            RegisterQueries register,
            FieldQueries fields,
            GroupQueries groups) {
        this.matching = matching;
        this.newcomers = newcomers;
        this.register = register;
        this.fields = fields;
        this.groups = groups;
    }

    public Shape shapeOf(byte[] file, PeopleColumns asked) {
        PeopleSheet sheet = new PeopleSheet(file, asked, fields.all(), groups.all());
        List<OtherColumn> others = new ArrayList<>();
        sheet.targets.forEach((column, target) -> others.add(new OtherColumn(
                column.index() + 1,
                column.name(),
                FieldDefinition.NAME.shorten(
                        column.values().stream().findFirst().orElse("")),
                target)));
        return new Shape(
                sheet.sheet.headers(),
                new PeopleColumns(
                        ReadingMenus.valueOf(sheet.name),
                        ReadingMenus.valueOf(sheet.surname),
                        ReadingMenus.valueOf(sheet.email),
                        ReadingMenus.valueOf(sheet.role),
                        asked.encoding(),
                        asked.dateOrder(),
                        asked.columns(),
                        asked.newFields(),
                        asked.update(),
                        asked.sameAs()),
                others);
    }

    /** Comes before the transaction. */
    public Reading read(Actor actor, byte[] file, PeopleColumns asked) {
        actor.require(Role.ADMIN);
        List<FieldView> defined = fields.all();
        List<GroupView> known = groups.all();
        return new PeopleSheetReader(new PeopleSheet(file, asked, defined, known), asked, defined, known).read();
    }

    public Outcome plan(Actor actor, Reading reading, Wording wording) {
        return steps(actor, reading, wording).outcome();
    }

    Steps steps(Actor actor, Reading reading, Wording wording) {
        Warnings warnings = new Warnings();
        RowMatcher matcher = new RowMatcher(
                register.all(actor, PeopleFilter.EVERYONE), reading.asked().isLenient(), warnings);
        Map<NamedPerson, Recognised> found = newcomers.recognise(
                reading.rows().stream().map(row -> row.named).toList());
        List<RowMatcher.Match> matches = matcher.match(
                reading.rows(), matching.apply(found, reading.asked().sameAs()));
        if (matches.stream().filter(match -> match.how() == Recognised.How.NEW).count() > Newcomers.MOST) {
            throw FileRefusals.past("IMPORT.TOO_MANY_PEOPLE", Newcomers.MOST);
        }
        RowDifferences differences = new RowDifferences(wording, typesOf(reading));
        Map<String, String> numbers = new HashMap<>();
        SortedSet<String> newGroups = new TreeSet<>();
        List<Planned> people = new ArrayList<>();
        for (RowMatcher.Match match : matches) {
            ImportedRow row = match.row();
            PersonView current = match.current();
            boolean written =
                    match.id() != null && (current == null || reading.asked().updates());
            if (written) {
                checkEntry(
                        match,
                        matcher,
                        numbers,
                        reading.asked().isLenient() ? Optional.of(warnings) : Optional.empty());
                newGroups.addAll(row.groups.keySet());
            }
            people.add(new Planned(
                    row.named.name(),
                    Fields.given(row.named.email()).orElse(null),
                    row.role.orElse(current == null ? Role.MEMBER : current.role()),
                    match.how(),
                    written ? differences.of(row, current) : List.of()));
        }
        groups.all().forEach(group -> newGroups.remove(group.name()));
        return new Steps(
                matches,
                new Outcome(
                        people,
                        reading.newFields().stream().map(FieldDefinition::name).toList(),
                        List.copyOf(newGroups),
                        Stream.concat(reading.warnings().stream(), warnings.all().stream())
                                .toList(),
                        matching.inDoubt(found.values(), reading.asked().sameAs())));
    }

    /** Says in the preview what the roster would refuse. With warnings to add to, the row goes without its number and dates instead. */
    private static void checkEntry(
            RowMatcher.Match match, RowMatcher matcher, Map<String, String> numbers, Optional<Warnings> lenient) {
        ImportedRow row = match.row();
        try {
            String number = row.edit().appliedTo(RegisterEntry.EMPTY).number();
            String holder = number.isEmpty()
                    ? null
                    : matcher.holderOf(number)
                            .filter(person -> !person.id().equals(match.id()))
                            .map(PersonView::name)
                            .orElseGet(() -> numbers.putIfAbsent(number, row.named.name()));
            if (holder != null) {
                throw PeopleRefusals.numberTaken(number, holder);
            }
        } catch (Refusal cause) {
            lenient.orElseThrow(() -> FileRefusals.because(row.line, cause))
                    .onLine("IMPORT.ENTRY_LEFT_OUT", row.line, row.named.name());
            row.details.clear();
        }
    }

    private Map<String, FieldType> typesOf(Reading reading) {
        Map<String, FieldType> types = new HashMap<>();
        fields.all().forEach(field -> types.put(field.name(), field.type()));
        reading.newFields().forEach(field -> types.put(field.name(), field.type()));
        return types;
    }
}
