package org.crewbook.people.application.files;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.people.FieldType;
import org.crewbook.people.FieldView;
import org.crewbook.people.FieldVisibility;
import org.crewbook.people.GroupRole;
import org.crewbook.people.GroupView;
import org.crewbook.people.NamedPerson;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.domain.register.FieldDefinition;
import org.crewbook.people.domain.register.FieldValue;
import org.crewbook.people.domain.register.GroupName;
import org.crewbook.people.domain.register.RegisterEntry;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Vocabulary;
import org.crewbook.sheets.Warnings;

/** Reads a sheet's cells into what the register holds. A cell that does not fit is refused by its line. */
final class PeopleSheetReader {

    private final PeopleSheet sheet;
    private final PeopleColumns asked;
    private final List<FieldView> fields;
    private final Warnings warnings = new Warnings();
    private final List<ImportedRow> rows = new ArrayList<>();
    private final List<FieldDefinition> newFields = new ArrayList<>();

    /** Each group's name by its folded form, so that "adults" and "Adults" are one. */
    private final Map<String, String> groupNames = new HashMap<>();

    PeopleSheetReader(PeopleSheet sheet, PeopleColumns asked, List<FieldView> fields, List<GroupView> groups) {
        this.sheet = sheet;
        this.asked = asked;
        this.fields = fields;
        groups.forEach(group -> groupNames.put(Folding.of(group.name()), group.name()));
    }

    PeopleImport.Reading read() {
        if (sheet.name.isEmpty()) {
            throw Violation.of("IMPORT.NO_NAME_COLUMN").at("nameColumn").refusal();
        }
        Map<String, String> addressHolders = new HashMap<>();
        sheet.rows.forEach(row -> rows.add(personIn(row, addressHolders)));
        sheet.notesBelow.forEach(note -> warnings.onLine(
                "IMPORT.BELOW_LIST", note.line(), String.join(" ", note.cells()).strip()));
        Set<String> filled = new HashSet<>();
        sheet.targets.forEach((column, target) -> {
            try {
                readColumn(column, target, filled);
            } catch (Refusal refusal) {
                if (!asked.isLenient()) {
                    throw refusal;
                }
                warnings.add(Violation.of("IMPORT.COLUMN_UNREAD").with("column", column.name()));
            }
        });
        sheet.sheet.read(row -> {}, warnings);
        return new PeopleImport.Reading(rows, newFields, warnings.all(), asked);
    }

    private ImportedRow personIn(Sheet.Row row, Map<String, String> addressHolders) {
        String name = (PeopleSheet.textOf(row, sheet.name) + " " + PeopleSheet.textOf(row, sheet.surname)).strip();
        NamedPerson named =
                NamedPerson.of(name, PeopleSheet.textOf(row, sheet.email)).orElseGet(() -> new NamedPerson("", ""));
        String hash = PeopleSheet.textOf(row, sheet.hash);
        Optional<EmailAddress> email = onLine(row.line(), () -> {
            PersonDetails details = PersonDetails.typed(named.name(), named.email(), Role.MEMBER);
            if (PasswordHash.imported(hash).isPresent() && named.email().isEmpty()) {
                throw Fields.missing("email");
            }
            return details.email();
        });
        String holder = email.map(address -> addressHolders.computeIfAbsent(address.key(), first -> named.name()))
                .orElse(named.name());
        if (Folding.of(holder).equals(Folding.of(named.name()))) {
            return new ImportedRow(row.line(), named, roleIn(row), Fields.given(hash));
        }
        warnings.add(FileRefusals.about("IMPORT.SHARED_EMAIL", row.line(), named.name())
                .with("name", holder));
        return new ImportedRow(row.line(), new NamedPerson(named.name(), ""), roleIn(row), Optional.empty());
    }

    private Optional<Role> roleIn(Sheet.Row row) {
        String text = PeopleSheet.textOf(row, sheet.role);
        Optional<Role> role = Vocabulary.among(Role.values(), "role.", text);
        if (role.isEmpty() && !text.isEmpty()) {
            warnings.onLine("IMPORT.UNKNOWN_ROLE", row.line(), text);
        }
        return role;
    }

    private void readColumn(SheetColumn column, String chosen, Set<String> filled) {
        Optional<FieldView> field = fields.stream()
                .filter(known -> known.id().toString().equals(chosen))
                .findFirst();
        ColumnTarget target =
                field.isPresent() ? ColumnTarget.NONE : Fields.choice("columns", chosen, ColumnTarget.class);
        if ((field.isPresent() || target.isSingle()) && !filled.add(chosen)) {
            throw Violation.of("IMPORT.TARGET_TWICE")
                    .with("column", column.name())
                    .refusal();
        }
        if (field.isPresent()) {
            readField(
                    column,
                    new FieldDefinition(
                            field.get().name(),
                            field.get().type(),
                            field.get().choices(),
                            field.get().visibility()));
        } else if (target.newField().isPresent()) {
            readField(column, define(column, target.newField().get()));
        } else {
            readBuiltIn(column, target);
        }
        if (field.isPresent() || target != ColumnTarget.NONE || column.isHeaded("person.ADDED_ON")) {
            sheet.sheet.used(List.of(column.index()));
        }
    }

    private void readBuiltIn(SheetColumn column, ColumnTarget target) {
        BiConsumer<ImportedRow, String> detail = (row, value) -> row.details.put(target, value);
        switch (target) {
            case NUMBER -> each(column, RegisterEntry.NUMBER::accept, detail);
            case PHONE -> each(column, text -> RegisterEntry.PHONE.accept(text.replaceAll("\\R", ", ")), detail);
            case ADDRESS ->
                each(
                        column,
                        RegisterEntry.ADDRESS::accept,
                        (row, part) -> row.details.merge(
                                target,
                                part,
                                (before, next) -> before + (followsPostcode(column, row) ? " " : "\n") + next));
            case JOINED_ON, LEFT_ON -> each(column, datesIn(column), detail);
            case STATUS ->
                each(
                        column,
                        text -> SheetColumn.statusOf(text)
                                .orElseThrow(() -> unfit(column))
                                .name(),
                        detail);
            case SHARES_CONTACT -> each(column, text -> answer(column, text), detail);
            case GROUPS, LEADS -> readGroups(column, target == ColumnTarget.LEADS);
            case GROUP -> {
                String group = groupCalled(column.name());
                each(column, text -> answer(column, text), (row, answer) -> {
                    row.otherGroups.add(group);
                    if (Boolean.parseBoolean(answer)) {
                        row.groups.putIfAbsent(group, Optional.empty());
                    }
                });
            }
            default -> {}
        }
    }

    /** A postcode and the town after it share a line. */
    private boolean followsPostcode(SheetColumn column, ImportedRow row) {
        return sheet.targets.keySet().stream()
                        .anyMatch(other -> other.index() == column.index() - 1 && other.isHeaded("person.POSTCODE"))
                && row.details.containsKey(ColumnTarget.ADDRESS);
    }

    private void readGroups(SheetColumn column, boolean leads) {
        Map<String, List<String>> byText = new HashMap<>();
        column.filled()
                .forEach(cell ->
                        byText.computeIfAbsent(cell.text(), text -> onLine(cell.line(), () -> groupsIn(text))));
        Set<String> named = byText.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        if (named.size() > PeopleImport.MOST_GROUPS) {
            throw Violation.of("IMPORT.TOO_MANY_GROUPS")
                    .with("column", column.name())
                    .with("maximum", PeopleImport.MOST_GROUPS)
                    .refusal();
        }
        each(column, text -> text, (row, text) -> {
            for (String group : byText.getOrDefault(text, List.of())) {
                row.groups.merge(
                        group,
                        leads ? Optional.of(GroupRole.LEAD) : Optional.empty(),
                        (before, now) -> before.or(() -> now));
            }
            row.otherGroups.addAll(leads ? Set.of() : named);
        });
    }

    private List<String> groupsIn(String text) {
        boolean commasAreText = text.contains(";") || groupNames.containsKey(Folding.of(text));
        return Arrays.stream(text.split(commasAreText ? "[;\\n]" : "[,，、،\\n]"))
                .filter(name -> !name.isBlank())
                .map(this::groupCalled)
                .toList();
    }

    private String groupCalled(String typed) {
        String name = GroupName.accept(typed);
        return groupNames.computeIfAbsent(Folding.of(name), first -> name);
    }

    private FieldDefinition define(SheetColumn column, FieldType type) {
        Set<String> names = Stream.concat(
                        fields.stream().map(FieldView::name), newFields.stream().map(FieldDefinition::name))
                .map(Folding::of)
                .collect(Collectors.toSet());
        String name = names.contains(Folding.of(column.name()))
                ? FieldDefinition.NAME.shorten((column.index() + 1) + " " + column.name())
                : column.name();
        FieldDefinition field = FieldDefinition.typed(
                name, type, column.values().stream().sorted().toList(), FieldVisibility.STAFF);
        newFields.add(field);
        return field;
    }

    private void readField(SheetColumn column, FieldDefinition field) {
        UnaryOperator<String> plain = switch (field.type()) {
            case DATE -> datesIn(column);
            case YES_NO -> text -> answer(column, text);
            case NUMBER -> text -> text.matches("-?\\d+,\\d{1,2}") ? text.replace(',', '.') : text;
            case TEXT, CHOICE -> text -> text;
        };
        each(
                column,
                text -> field.read(plain.apply(text)).map(FieldValue::content).orElse(""),
                (row, value) -> row.fields.put(field.name(), value));
    }

    /** A year by itself is read as its first day. */
    private UnaryOperator<String> datesIn(SheetColumn column) {
        Map<Boolean, List<Sheet.Cell>> isYear = column.filled().stream()
                .collect(Collectors.partitioningBy(cell -> cell.text().matches("(19|20)\\d\\d")));
        List<Sheet.Cell> cells = requireNonNull(isYear.get(false));
        List<String> elsewhere = sheet.targets.keySet().stream()
                .flatMap(other -> other.values().stream())
                .filter(DateColumn::looksLikeDate)
                .toList();
        List<LocalDate> read = DateColumn.read(
                cells, elsewhere, Fields.optionalChoice("dateOrder", asked.dateOrder(), DateColumn.DateOrder.class));
        Map<String, String> dates = new HashMap<>();
        IntStream.range(0, cells.size())
                .forEach(index ->
                        dates.put(cells.get(index).text(), read.get(index).toString()));
        if (!requireNonNull(isYear.get(true)).isEmpty()) {
            warnings.add(Violation.of("IMPORT.YEAR_ONLY").with("column", column.name()));
        }
        return text -> dates.getOrDefault(text, text + "-01-01");
    }

    /** The whole column is read before any row is changed. */
    private void each(SheetColumn column, UnaryOperator<String> reader, BiConsumer<ImportedRow, String> keep) {
        List<String> values = column.cells().stream()
                .map(cell -> cell.text().isEmpty() ? "" : onLine(cell.line(), () -> reader.apply(cell.text())))
                .toList();
        IntStream.range(0, rows.size())
                .filter(index -> !values.get(index).isEmpty())
                .forEach(index -> keep.accept(rows.get(index), values.get(index)));
    }

    private static String answer(SheetColumn column, String text) {
        return SheetColumn.answerOf(text)
                .map(String::valueOf)
                .orElseThrow(() -> Violation.of("IMPORT.NOT_YES_OR_NO")
                        .with("column", column.name())
                        .refusal());
    }

    private static Refusal unfit(SheetColumn column) {
        return Violation.of("FIELD.INVALID").with("field", column.name()).refusal();
    }

    static <T> T onLine(long line, Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal cause) {
            throw FileRefusals.because(line, cause);
        }
    }
}
