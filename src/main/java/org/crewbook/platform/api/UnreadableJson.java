package org.crewbook.platform.api;

import java.util.Objects;
import java.util.stream.Collectors;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.springframework.http.converter.HttpMessageNotReadableException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.MismatchedInputException;

/** Says where a body went wrong: the field that has the wrong type, or the place where it stops being JSON. */
final class UnreadableJson {

    private UnreadableJson() {}

    static Refusal refusalOf(HttpMessageNotReadableException unreadable) {
        if (unreadable.getCause() instanceof JacksonException cause) {
            boolean malformed = cause instanceof StreamReadException && !(cause instanceof InputCoercionException);
            String field = fieldOf(cause);
            if (!malformed && !field.isEmpty()) {
                return wrongValue(field, cause);
            }
            TokenStreamLocation place = cause.getLocation();
            if (malformed && place != null) {
                return Refusal.of(
                        Refusal.Kind.UNREADABLE,
                        Violation.of("REQUEST.MALFORMED_JSON")
                                .with("line", place.getLineNr())
                                .with("column", place.getColumnNr()));
            }
        }
        return Refusal.of(Refusal.Kind.UNREADABLE, Violation.of("REQUEST.NOT_AN_OBJECT"));
    }

    private static Refusal wrongValue(String field, JacksonException cause) {
        Class<?> wanted = cause instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
        return wanted != null && wanted.isEnum() ? Fields.notOneOf(field, wanted) : Fields.invalid(field);
    }

    private static String fieldOf(JacksonException cause) {
        return cause.getPath().stream()
                .map(JacksonException.Reference::getPropertyName)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("."));
    }
}
