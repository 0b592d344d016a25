package org.crewbook.people;

import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * Something about how a person signs in has changed, and they should know. Heard in the same transaction.
 *
 * @param by the admin who did it; none for the operator's command, or where nobody did
 */
public record SignInChanged(
        PersonId person, What what, @Nullable Actor by) {

    /** What has changed. */
    public enum What {
        ADDRESS_CHANGED,
        PASSWORD_SET,
        TWO_STEP_RESET,
        RECOVERY_CODES_LOW,
        PASSKEY_ADDED,
        PASSKEY_REMOVED
    }
}
