package org.crewbook.sheets;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.shared.TextRule;

/** The menus on a preview, with which a person says how a sheet is to be read. */
public record ReadingMenus(List<Choice> columns, List<Choice> orders, List<Choice> encodings) {
    private static final TextRule LABEL = TextRule.line("column", 0, 40);

    public static ReadingMenus of(List<String> headers, Wording wording) {
        return new ReadingMenus(
                Stream.concat(
                                Stream.of(new Choice(HeadedSheet.NO_COLUMN, wording.text("sheet.noColumn"))),
                                IntStream.range(0, headers.size())
                                        .mapToObj(index -> new Choice(
                                                Integer.toString(index + 1),
                                                LABEL.shorten((index + 1) + " · " + headers.get(index)))))
                        .toList(),
                orAutomatic(Choice.ofAll(DateColumn.DateOrder.values(), "sheet.order.", wording), wording),
                orAutomatic(
                        CodePages.ALL.stream()
                                .map(name -> new Choice(name, name))
                                .toList(),
                        wording));
    }

    public static List<Choice> orAutomatic(List<Choice> choices, Wording wording) {
        return Stream.concat(Stream.of(new Choice("", wording.text("sheet.automatic"))), choices.stream())
                .toList();
    }

    /** What a menu of columns shows for those that are used. */
    public static String valueOf(List<Integer> columns) {
        return columns.isEmpty() ? HeadedSheet.NO_COLUMN : Integer.toString(columns.get(0) + 1);
    }
}
