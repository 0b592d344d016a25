package org.crewbook.platform.pages;

import org.crewbook.platform.once.Reply;
import org.springframework.http.HttpStatus;

/**
 * Where a successful post leads, and what the page there says.
 *
 * @param secret a token or link that is shown this once, to be copied; usually empty
 * @param undo the address that a post takes it back at; empty if it cannot be
 */
public record Outcome(String path, String notice, String secret, String undo) {

    public Outcome(String path, String notice, String secret) {
        this(path, notice, secret, "");
    }

    public Outcome showing(String textToCopy) {
        return new Outcome(path, notice, textToCopy, undo);
    }

    public Outcome undoneAt(String address) {
        return new Outcome(path, notice, secret, address);
    }

    /** Adds a sentence to the notice. */
    public Outcome saying(String more) {
        return new Outcome(path, (notice + " " + more).strip(), secret, undo);
    }

    static Outcome of(Reply reply) {
        String[] lines = reply.body().split("\n", 3);
        String[] addresses = lines[0].split(" ", 2);
        return new Outcome(addresses[0], lines[2], lines[1], addresses.length > 1 ? addresses[1] : "");
    }

    Reply asReply() {
        return new Reply(HttpStatus.SEE_OTHER.value(), String.join("\n", path + " " + undo, secret, notice));
    }
}
