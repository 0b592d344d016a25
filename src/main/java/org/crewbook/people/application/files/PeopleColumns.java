package org.crewbook.people.application.files;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.crewbook.people.NameMatching;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/** How to read a sheet of people. Columns are counted from 1, and 0 is none. Whatever is left out is worked out from the file. */
public record PeopleColumns(
        @Nullable String nameColumn,
        @Nullable String surnameColumn,
        @Nullable String emailColumn,
        @Nullable String roleColumn,

        @Parameter(description = "For a file that is not Unicode, such as windows-1254") @Nullable
        String encoding,

        @Parameter(description = "DMY, MDY or YMD, where the dates do not show it") @Nullable
        String dateOrder,

        @Parameter(
                description =
                        "What other columns hold, such as 5:PHONE,6:GROUPS,7:NEW_DATE,8:NONE; or a field's id after the colon")
        @Nullable
        String columns,

        @Parameter(description = "true: a column that fits no field becomes a new one") @Nullable
        String newFields,

        @Parameter(description = "true: people who are here get the file's values") @Nullable
        String update,

        @Parameter(description = NameMatching.ABOUT) @Nullable
        String sameAs) {

    /** What the page starts with. */
    public PeopleColumns inFull() {
        return new PeopleColumns(
                nameColumn,
                surnameColumn,
                emailColumn,
                roleColumn,
                encoding,
                dateOrder,
                columns,
                "true",
                "true",
                sameAs);
    }

    boolean addsFields() {
        return isOn(newFields);
    }

    boolean updates() {
        return isOn(update);
    }

    /** A caller who asks for none of the register's options gets a warning for a value that does not fit, since such a file always imported. */
    boolean isLenient() {
        return Stream.of(columns, newFields, update)
                .allMatch(option -> Fields.given(option).isEmpty());
    }

    /** By column, counted from 0. */
    Map<Integer, String> targets(int width) {
        Map<Integer, String> targets = new HashMap<>();
        Fields.given(columns).stream()
                .flatMap(all -> Arrays.stream(all.split(",")))
                .forEach(pair -> {
                    String[] parts = pair.split(":", 2);
                    targets.put(
                            Fields.within("columns", Fields.number("columns", parts[0]), 1, width) - 1,
                            parts[parts.length - 1].strip());
                });
        return targets;
    }

    private static boolean isOn(@Nullable String option) {
        return Fields.given(option)
                .filter(value -> !value.equalsIgnoreCase("false"))
                .isPresent();
    }
}
