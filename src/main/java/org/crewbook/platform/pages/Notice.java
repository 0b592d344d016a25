package org.crewbook.platform.pages;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What the page after a redirect says has happened. */
public record Notice(
        String text,
        boolean refused,
        String secret,
        @Nullable String undo) implements Serializable {

    private static final String ATTRIBUTE = "notice";

    public static Notice refusing(String reason) {
        return new Notice(reason, true, "", null);
    }

    public static Notice saying(String text) {
        return new Notice(text, false, "", null);
    }

    /** Leaves the notice for the next page that this browser opens. */
    public void leaveFor(HttpServletRequest request) {
        request.getSession().setAttribute(ATTRIBUTE, this);
    }

    static @Nullable Notice collect(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session != null && session.getAttribute(ATTRIBUTE) instanceof Notice notice) {
            session.removeAttribute(ATTRIBUTE);
            return notice;
        }
        return null;
    }
}
