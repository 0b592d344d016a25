package org.crewbook.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;

public final class Refusals {

    private Refusals() {}

    /** Asserts that the action is refused with exactly these codes. */
    public static Refusal assertRefused(ThrowingCallable action, String... codes) {
        Refusal refusal = catchThrowableOfType(Refusal.class, action);
        assertThat(refusal).as("a refusal with %s", List.of(codes)).isNotNull();
        assertThat(refusal.violations()).extracting(Violation::code).containsExactly(codes);
        return refusal;
    }
}
