package org.crewbook.people.application;

import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** How to read a sheet of people. Columns are counted from 1, and 0 is none. Whatever is left out is worked out from the file. */
public record PeopleColumns(
        @Nullable String nameColumn,
        @Nullable String surnameColumn,
        @Nullable String emailColumn,
        @Nullable String roleColumn,

        @Parameter(description = "For a file that is not Unicode, such as windows-1254") @Nullable
        String encoding) {}
