package org.crewbook.platform;

import java.util.Optional;

/** Something in the operator's settings that admins should see on every page. It is asked once, as settings change only with a restart. */
public interface AdminWarning {

    /**
     * What to say, and where it is dealt with.
     *
     * @param message the key of a message
     */
    record Text(String message, String path) {}

    Optional<Text> warning();
}
