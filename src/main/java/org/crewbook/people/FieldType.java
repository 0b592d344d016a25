package org.crewbook.people;

import java.time.LocalDate;
import org.crewbook.platform.language.Wording;
import org.jspecify.annotations.Nullable;

/** What one of the organisation's own fields holds. */
public enum FieldType {
    TEXT,
    NUMBER,
    DATE,
    CHOICE,
    YES_NO;

    /** A value of {@link PersonView#fields}, as a page writes it. */
    public String inWords(@Nullable Object value, Wording wording) {
        if (value == null) {
            return "";
        }
        return switch (this) {
            case DATE -> wording.date(LocalDate.parse(value.toString()));
            case YES_NO -> wording.text("personField.answer." + value);
            case TEXT, NUMBER, CHOICE -> value.toString();
        };
    }
}
