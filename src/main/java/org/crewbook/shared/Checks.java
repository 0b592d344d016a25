package org.crewbook.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with several inputs, so that a person hears about all of it at once. */
public final class Checks {

    private final List<Violation> violations = new ArrayList<>();

    /** Runs a check. If it refuses, the violations are kept for later and the stand-in is returned. */
    public <T> T attempt(Supplier<T> check, T standIn) {
        try {
            return check.get();
        } catch (Refusal refusal) {
            violations.addAll(refusal.violations());
            return standIn;
        }
    }

    public void run(Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            violations.addAll(refusal.violations());
        }
    }

    public String text(TextRule rule, @Nullable String typed) {
        return attempt(() -> rule.accept(typed), "");
    }

    public void refuseIfAny() {
        Refusal.ifAny(violations);
    }
}
