package org.crewbook.people.domain;

import java.util.Optional;

/** Hashes passwords. It is slow on purpose, so it is never called inside a transaction. */
public interface PasswordHasher {

    PasswordHash hash(String password);

    /** Takes as long without a hash as with one, so that the time taken does not tell who has a login. */
    boolean matches(String password, Optional<PasswordHash> hash);
}
