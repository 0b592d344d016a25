package org.crewbook.platform.idempotency;

/** This very request has been answered before. Whoever catches this sends that reply again. */
public final class AlreadyAnswered extends RuntimeException {

    private final transient StoredReply reply;

    AlreadyAnswered(StoredReply reply) {
        super(null, null, false, false);
        this.reply = reply;
    }

    public StoredReply reply() {
        return reply;
    }
}
