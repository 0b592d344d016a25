package org.crewbook.platform.pages;

import org.crewbook.platform.once.Reply;
import org.springframework.http.HttpStatus;

/**
 * Where a successful post leads, and what the page there says.
 *
 * @param secret a token or link that is shown this once, to be copied; usually empty
 */
public record Outcome(String path, String notice, String secret) {

    public Outcome showing(String textToCopy) {
        return new Outcome(path, notice, textToCopy);
    }

    static Outcome of(Reply reply) {
        String[] lines = reply.body().split("\n", 3);
        return new Outcome(lines[0], lines[2], lines[1]);
    }

    Reply asReply() {
        return new Reply(HttpStatus.SEE_OTHER.value(), String.join("\n", path, secret, notice));
    }
}
