package org.crewbook.platform.pages;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What the page after a redirect says has happened. */
public record Notice(String text, boolean refused, String secret) implements Serializable {

    private static final String ATTRIBUTE = "notice";

    public static Notice refusing(String reason) {
        return new Notice(reason, true, "");
    }

    static Notice of(Outcome outcome) {
        return new Notice(outcome.notice(), false, outcome.secret());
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
