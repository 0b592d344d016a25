package org.crewbook.platform.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crewbook.platform.http.Failure;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Violation;
import org.springframework.http.HttpStatus;

/**
 * An error as RFC 9457 describes it.
 *
 * @param code the first violation's
 * @param violations each has a {@code code}, a {@code message}, perhaps a {@code field}, and its message's arguments
 */
record Problem(
        String type, String title, int status, String detail, String code, List<Map<String, Object>> violations) {

    static Problem of(Failure failure, Wording wording) {
        int status = failure.status().value();
        return new Problem(
                "about:blank",
                failure.status() instanceof HttpStatus known ? known.getReasonPhrase() : "Error",
                status,
                failure.violations().stream().map(wording::explain).collect(Collectors.joining(" ")),
                failure.violations().get(0).code(),
                failure.violations().stream()
                        .map(violation -> describe(violation, wording))
                        .toList());
    }

    private static Map<String, Object> describe(Violation violation, Wording wording) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("code", violation.code());
        members.put("message", wording.explain(violation));
        Optional.ofNullable(violation.field()).ifPresent(field -> members.put("field", field));
        violation.arguments().forEach(members::putIfAbsent);
        return members;
    }
}
