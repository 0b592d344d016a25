package org.crewbook.platform.once;

/** This very request has been answered before. Whoever catches this sends that reply again. */
public final class AlreadyAnswered extends RuntimeException {

    private final transient Reply reply;

    AlreadyAnswered(Reply reply) {
        super(null, null, false, false);
        this.reply = reply;
    }

    public Reply reply() {
        return reply;
    }
}
