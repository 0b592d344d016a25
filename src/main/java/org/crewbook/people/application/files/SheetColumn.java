package org.crewbook.people.application.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.people.PersonStatus;
import org.crewbook.people.domain.register.FieldDefinition;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Vocabulary;

/**
 * One of a sheet's columns besides the name, e-mail address and role.
 *
 * @param index counted from 0
 * @param cells one for each row, empty ones too
 */
record SheetColumn(int index, String header, List<Sheet.Cell> cells) {

    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9][0-9]{0,6})(\\.[0-9]{1,2})?");
    private static final int MOST_CHOICES = 8;
    private static final int ROWS_PER_CHOICE = 5;
    private static final int LONGEST_CHOICE = 40;

    List<Sheet.Cell> filled() {
        return cells.stream().filter(cell -> !cell.text().isEmpty()).toList();
    }

    List<String> values() {
        return filled().stream().map(Sheet.Cell::text).distinct().toList();
    }

    /** What a field or a group that is made of it is called. */
    String name() {
        return header.isEmpty()
                ? Integer.toString(index + 1)
                : FieldDefinition.NAME.shorten(header.replaceAll("[\\s\\p{Cc}]+", " "));
    }

    boolean isHeaded(String key) {
        return Vocabulary.countIn(List.of(header), List.of(key)) > 0;
    }

    /** A built-in part of the register, if the header names one and the values could be it. */
    Optional<ColumnTarget> builtIn() {
        return Arrays.stream(ColumnTarget.values())
                .filter(target -> isHeaded("person." + target))
                .filter(target -> target != ColumnTarget.STATUS
                        || all(value -> statusOf(value).isPresent()))
                .findFirst();
    }

    /** The kind of new field that its values suggest. */
    ColumnTarget asNewField() {
        List<String> values = values();
        if (all(value -> answerOf(value).isPresent()) && !all(value -> value.matches("[0-9]"))) {
            return ColumnTarget.NEW_YES_NO;
        }
        if (all(value ->
                DateColumn.looksLikeDate(value) && DateColumn.isJustADate(value) && !value.matches("[0-9]+"))) {
            return ColumnTarget.NEW_DATE;
        }
        if (all(PLAIN_NUMBER.asMatchPredicate())) {
            return ColumnTarget.NEW_NUMBER;
        }
        boolean fewAndRepeated = values.size() > 1
                && values.size() <= MOST_CHOICES
                && filled().size() >= ROWS_PER_CHOICE * values.size();
        return fewAndRepeated && all(value -> value.length() <= LONGEST_CHOICE && !value.contains("\n"))
                ? ColumnTarget.NEW_CHOICE
                : ColumnTarget.NEW_TEXT;
    }

    boolean all(Predicate<String> test) {
        return values().stream().allMatch(test);
    }

    static Optional<Boolean> answerOf(String text) {
        return Stream.of(true, false)
                .filter(answer -> Vocabulary.means("answer." + answer, text))
                .findFirst();
    }

    static Optional<PersonStatus> statusOf(String text) {
        return Vocabulary.among(PersonStatus.values(), "personStatus.", text);
    }
}
