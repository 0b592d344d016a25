package org.crewbook.people.application.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.people.FieldView;
import org.crewbook.people.GroupView;
import org.crewbook.shared.Folding;
import org.crewbook.sheets.HeadedSheet;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Vocabulary;
import org.crewbook.sheets.Warnings;
import org.jspecify.annotations.Nullable;

/** A sheet of people, and what each of its columns is taken for. */
final class PeopleSheet {

    static final int MOST_OTHER_COLUMNS = 100;
    private static final List<String> KEYS = List.of(
            "person.NAME",
            "person.FIRST_NAME",
            "person.SURNAME",
            "person.EMAIL",
            "person.ROLE",
            "person.NUMBER",
            "person.PHONE");

    private static final int SAMPLE = 200;
    private static final Pattern ADDRESS = Pattern.compile("[^\\s@]++@[^\\s@.]++\\.[^\\s@]++");
    private static final Pattern TOTAL =
            Pattern.compile("(total|totals|totale|sum|summe|gesamt|toplam|итого|всего|المجموع|合計|合计|합계)\\W*+\\d*+");

    final HeadedSheet sheet;
    final List<Integer> name;
    final List<Integer> surname;
    final List<Integer> email;
    final List<Integer> role;
    final List<Integer> hash;
    final List<Sheet.Row> rows = new ArrayList<>();
    final Deque<Sheet.Row> notesBelow = new ArrayDeque<>();

    /** For each other column that has anything in it: a {@link ColumnTarget}'s name, or a field's id. */
    final Map<SheetColumn, String> targets = new TreeMap<>(Comparator.comparingInt(SheetColumn::index));

    PeopleSheet(byte[] file, PeopleColumns asked, List<FieldView> fields, List<GroupView> groups) {
        sheet = HeadedSheet.of(file, asked.encoding(), cells -> Vocabulary.countIn(cells, KEYS));
        List<Integer> family = sheet.named("person.SURNAME");
        List<Integer> given = sheet.named("person.FIRST_NAME");
        List<Integer> whole = sheet.named("person.NAME");
        if (family.isEmpty() && !given.isEmpty() && !whole.isEmpty() && !holdsGivenName(whole, given)) {
            family = whole;
        }
        boolean split = !family.isEmpty() && (!given.isEmpty() || !whole.isEmpty());
        name = first(
                "nameColumn",
                asked.nameColumn(),
                split && !given.isEmpty() ? given : sheet.named("person.NAME", "person.FIRST_NAME", "person.SURNAME"));
        surname = first("surnameColumn", asked.surnameColumn(), split ? family : List.of());
        if (rows.isEmpty()) {
            sheet.read(rows::add, new Warnings());
        }
        List<Integer> headedEmail = sheet.named("person.EMAIL");
        email = first("emailColumn", asked.emailColumn(), headedEmail.isEmpty() ? columnsOfAddresses() : headedEmail);
        while (rows.size() > 1 && isNote(rows.get(rows.size() - 1))) {
            notesBelow.addFirst(rows.remove(rows.size() - 1));
        }
        role = first("roleColumn", asked.roleColumn(), sheet.named("person.ROLE"));
        hash = sheet.used(sheet.named("person.PASSWORD_HASH"));
        Map<Integer, String> chosen = asked.targets(sheet.headers().size());
        Set<String> taken = new HashSet<>(chosen.values());
        for (SheetColumn column : otherColumns()) {
            String target = Optional.ofNullable(chosen.get(column.index()))
                    .orElseGet(() -> guess(column, taken, fields, groups, asked));
            taken.add(target);
            targets.put(column, target);
        }
    }

    static String textOf(Sheet.Row row, List<Integer> columns) {
        return columns.isEmpty() ? "" : row.cell(columns.get(0)).text();
    }

    /** The first column, whatever its header, that holds e-mail addresses and nothing else. */
    private List<Integer> columnsOfAddresses() {
        return IntStream.range(0, sheet.headers().size())
                .filter(column -> {
                    List<String> values = rows.stream()
                            .limit(SAMPLE)
                            .map(row -> row.cell(column).text())
                            .filter(text -> !text.isEmpty())
                            .toList();
                    return !name.contains(column)
                            && !values.isEmpty()
                            && values.stream().allMatch(ADDRESS.asMatchPredicate());
                })
                .limit(1)
                .boxed()
                .toList();
    }

    /** A row with an address but no name is a mistake to point out, not a note. */
    private boolean isNote(Sheet.Row row) {
        String written = (textOf(row, name) + textOf(row, surname)).strip();
        return !textOf(row, email).contains("@")
                && (written.isEmpty() || TOTAL.matcher(Folding.of(written)).matches());
    }

    /** Beside "First name", a column "Name" is the surname, unless it has the first names in it too. */
    private boolean holdsGivenName(List<Integer> whole, List<Integer> given) {
        sheet.read(rows::add, new Warnings());
        return 2
                        * rows.stream()
                                .filter(row -> textOf(row, whole).contains(textOf(row, given)))
                                .count()
                > rows.size();
    }

    private List<Integer> first(String field, @Nullable String typed, List<Integer> found) {
        return sheet.chosen(field, typed, found).stream().limit(1).toList();
    }

    private List<SheetColumn> otherColumns() {
        Set<Integer> taken = Stream.of(name, surname, email, role, hash)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        return IntStream.range(0, sheet.headers().size())
                .filter(index -> !taken.contains(index)
                        && rows.stream().anyMatch(row -> !row.exactly(index).isBlank()))
                .limit(MOST_OTHER_COLUMNS)
                .mapToObj(index -> new SheetColumn(
                        index,
                        sheet.headers().get(index),
                        rows.stream().map(row -> row.cell(index)).toList()))
                .toList();
    }

    private String guess(
            SheetColumn column,
            Set<String> taken,
            List<FieldView> fields,
            List<GroupView> groups,
            PeopleColumns asked) {
        if (column.isHeaded("person.ADDED_ON") || column.isHeaded("person.PASSWORD")) {
            return ColumnTarget.NONE.name();
        }
        String folded = Folding.of(column.name());
        Optional<String> field = fields.stream()
                .filter(known -> Folding.of(known.name()).equals(folded))
                .map(known -> known.id().toString())
                .filter(id -> !taken.contains(id))
                .findFirst();
        Optional<String> builtIn = column.builtIn()
                .map(ColumnTarget::name)
                .filter(target -> !taken.contains(target)
                        || (field.isEmpty() && !ColumnTarget.valueOf(target).isSingle()));
        boolean isGroup =
                groups.stream().anyMatch(group -> Folding.of(group.name()).equals(folded))
                        && column.all(value -> SheetColumn.answerOf(value).isPresent());
        return builtIn.or(() -> field).orElseGet(() -> {
            if (column.isHeaded("person.ADDRESS_PART") || column.isHeaded("person.POSTCODE")) {
                return ColumnTarget.ADDRESS.name();
            }
            if (isGroup) {
                return ColumnTarget.GROUP.name();
            }
            return (asked.addsFields() ? column.asNewField() : ColumnTarget.NONE).name();
        });
    }
}
