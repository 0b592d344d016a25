package org.crewbook.people.application.files;

import java.util.Optional;
import java.util.Set;
import org.crewbook.people.FieldType;
import org.jspecify.annotations.Nullable;

/** Where a column of a sheet of people goes, besides a field that is there already. */
public enum ColumnTarget {
    NONE(null),
    NUMBER(null),
    PHONE(null),
    /** Several columns can make up the address. */
    ADDRESS(null),
    JOINED_ON(null),
    LEFT_ON(null),
    STATUS(null),
    SHARES_CONTACT(null),
    /** Each cell names groups. */
    GROUPS(null),
    /** Each cell names the groups that the person leads. */
    LEADS(null),
    /** The header names a group, and each cell says whether the person is in it. */
    GROUP(null),
    NEW_TEXT(FieldType.TEXT),
    NEW_NUMBER(FieldType.NUMBER),
    NEW_DATE(FieldType.DATE),
    NEW_CHOICE(FieldType.CHOICE),
    NEW_YES_NO(FieldType.YES_NO);

    private final @Nullable FieldType newField;

    ColumnTarget(@Nullable FieldType newField) {
        this.newField = newField;
    }

    Optional<FieldType> newField() {
        return Optional.ofNullable(newField);
    }

    /** Whether only one column can go there. */
    boolean isSingle() {
        return Set.of(NUMBER, PHONE, JOINED_ON, LEFT_ON, STATUS, SHARES_CONTACT).contains(this);
    }
}
