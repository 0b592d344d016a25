package org.crewbook.people.domain.access;

import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;

/** The arithmetic of authenticator apps. */
public interface Authenticator {
    String newSecret();

    List<String> newRecoveryCodes();

    /** The period of time that the code belongs to, if it is that of about now. A malformed secret has no codes. */
    OptionalLong periodOf(String secret, String code, Instant now);
}
