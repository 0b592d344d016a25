package org.crewbook.shared;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One broken rule. The code is stable and is also the key of the message; the arguments fill that message in.
 *
 * @param field the attribute or {@link Subject} at fault, where there is one
 */
public record Violation(String code, @Nullable String field, Map<String, Object> arguments) {

    /** The argument that picks another message for the same code. */
    public static final String VARIANT = "variant";

    public String messageKey() {
        return arguments.containsKey(VARIANT) ? code + "." + arguments.get(VARIANT) : code;
    }

    public static Violation of(String code) {
        return new Violation(code, null, Map.of());
    }

    public Violation at(String fieldAtFault) {
        return new Violation(code, fieldAtFault, arguments);
    }

    public Violation about(Subject subject) {
        return at(subject.name());
    }

    public Violation with(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(arguments);
        more.put(name, value);
        return new Violation(code, field, Collections.unmodifiableMap(more));
    }

    public Refusal refusal() {
        return Refusal.of(List.of(this));
    }
}
