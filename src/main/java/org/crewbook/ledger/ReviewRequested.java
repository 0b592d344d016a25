package org.crewbook.ledger;

import java.util.UUID;
import org.crewbook.shared.PersonId;

/**
 * Something waits for a treasurer's decision.
 *
 * @param reference how it may be named to any member; empty if not at all
 * @param path the page on which it is decided
 */
public record ReviewRequested(Kind kind, UUID subject, String reference, String path, PersonId requester) {

    /** What is to be decided. */
    public enum Kind {
        TRANSFER,
        OVERDRAFT
    }
}
