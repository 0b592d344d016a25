package org.crewbook.shared;

import java.util.List;

/** The answer "no", with every reason. It rolls the transaction back, and reaches the person in their language. */
public final class Refusal extends RuntimeException {

    /** Why the request was turned down, in the broadest terms. */
    public enum Kind {
        INVALID,
        UNREADABLE,
        UNAUTHENTICATED,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        TOO_OFTEN,
        /** Something that it needs is away for now. */
        UNAVAILABLE
    }

    private final Kind kind;
    private final List<Violation> violations;

    private Refusal(Kind kind, List<Violation> violations) {
        // A refusal is an answer, not a fault, so it needs no stack trace.
        super(violations.toString(), null, false, false);
        this.kind = kind;
        this.violations = List.copyOf(violations);
    }

    public static Refusal of(List<Violation> violations) {
        return new Refusal(Kind.INVALID, violations);
    }

    public static Refusal of(Kind kind, Violation violation) {
        return new Refusal(kind, List.of(violation));
    }

    /** Refuses with all the violations at once, or does nothing if there are none. */
    public static void ifAny(List<Violation> violations) {
        if (!violations.isEmpty()) {
            throw of(violations);
        }
    }

    public static Refusal notFound() {
        return notFound(Violation.of("REQUEST.NOT_FOUND"));
    }

    public static Refusal forbidden() {
        return of(Kind.FORBIDDEN, Violation.of("REQUEST.FORBIDDEN"));
    }

    public static Refusal notFound(Violation violation) {
        return of(Kind.NOT_FOUND, violation.at("id"));
    }

    /** Refuses a change that was made to a version of the record which someone has since replaced. */
    public static void ifStale(long versionRead, long currentVersion) {
        if (versionRead != currentVersion) {
            throw stale();
        }
    }

    public static Refusal stale() {
        return of(Kind.CONFLICT, Violation.of("REQUEST.STALE").at("version"));
    }

    public Kind kind() {
        return kind;
    }

    public List<Violation> violations() {
        return violations;
    }

    public String code() {
        return violations.get(0).code();
    }

    /** The same refusal, for a request that calls one of its fields something else. */
    public Refusal renaming(String field, String name) {
        return new Refusal(
                kind,
                violations.stream()
                        .map(violation -> field.equals(violation.field()) ? violation.at(name) : violation)
                        .toList());
    }
}
