package org.crewbook.platform;

/** A reason for not starting that the operator can put right. It is shown as one line, with no stack trace. */
public class CannotStart extends RuntimeException {

    public CannotStart(String reason) {
        super(reason);
    }

    public CannotStart(String reason, Throwable cause) {
        super(reason, cause);
    }
}
