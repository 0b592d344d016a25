package org.crewbook.platform.pages;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.crewbook.platform.http.Requests;

/**
 * A form that could not be taken because the sign-in had run out. It waits in the session and fills the form in again
 * afterwards; it is never sent on the person's behalf. This relies on every form posting to its own page's address.
 */
public record Draft(String path, Map<String, String> typed) implements Serializable {

    /** The request attribute by which an error page can offer the way back to the form. */
    static final String PAGE = Draft.class.getName() + ".page";

    private static final String ATTRIBUTE = Draft.class.getName();
    private static final int MOST_CHARACTERS = 200_000;

    /** Keeps the request if it is one of our forms, sent from our own site, and returns the page that it is on. */
    public static Optional<String> keep(HttpServletRequest request) {
        if (request.getParameter(Form.KEY) == null
                || !Requests.staysInApp(Requests.path(request))
                || "cross-site".equals(request.getHeader("Sec-Fetch-Site"))) {
            return Optional.empty();
        }
        Map<String, String> typed = new HashMap<>();
        request.getParameterMap().forEach((name, values) -> typed.put(name, String.join(Visit.BETWEEN_VALUES, values)));
        typed.keySet().removeIf(Visit::isPassword);
        if (typed.entrySet().stream()
                        .mapToLong(field ->
                                field.getKey().length() + field.getValue().length())
                        .sum()
                <= MOST_CHARACTERS) {
            request.getSession().setAttribute(ATTRIBUTE, new Draft(Requests.path(request), typed));
        }
        request.setAttribute(PAGE, Requests.path(request));
        return Optional.of(Requests.path(request));
    }

    static Map<String, String> collect(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session != null
                && session.getAttribute(ATTRIBUTE) instanceof Draft draft
                && draft.path.equals(Requests.path(request))) {
            session.removeAttribute(ATTRIBUTE);
            return draft.typed;
        }
        return Map.of();
    }
}
