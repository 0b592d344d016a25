package org.crewbook.platform.pages;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.RequestLanguage;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Secrets;
import org.springframework.http.HttpMethod;
import org.springframework.session.web.http.SessionRepositoryFilter;

/**
 * What was typed into a form whose page has to be loaded again: after signing in, or in another language. It waits for its
 * session and fills the form in; it is never sent on the person's behalf. This relies on every form posting to its own
 * page's address.
 *
 * <p>Stored sessions hold it under this class's name.
 *
 * @param onlyForSwitching whether it is wanted only if the person switches language or theme
 */
public record Draft(String path, Map<String, String> typed, boolean onlyForSwitching) implements Serializable {
    /** The request attribute by which an error page can offer the way back to the form. */
    static final String PAGE = Draft.class.getName() + ".page";

    private static final String ATTRIBUTE = Draft.class.getName();
    private static final int MOST_CHARACTERS = 200_000;

    /** Anyone can send a form, so all drafts together are bounded too. A session in memory holds only its draft's key. */
    private static final Cache<String, Draft> WAITING = Caffeine.newBuilder()
            .maximumWeight(50L * MOST_CHARACTERS)
            .weigher((String key, Draft draft) -> draft.size())
            .expireAfterWrite(Duration.ofHours(2))
            .build();

    /** Keeps the request if it is one of our forms, sent from our own site, and returns the page that it is on. */
    public static Optional<String> keep(HttpServletRequest request) {
        Optional<String> page = store(request, false, "");
        page.ifPresent(path -> request.setAttribute(PAGE, path));
        return page;
    }

    /** A wrong password on the way back to another form must not cost what was typed there. */
    static void keepForSwitching(HttpServletRequest request) {
        if (waitingFor(request)
                .filter(draft -> !draft.onlyForSwitching && !draft.path.equals(Requests.path(request)))
                .isEmpty()) {
            store(request, true, "");
        }
    }

    static void keepWithout(String field, HttpServletRequest request) {
        store(request, false, field);
    }

    /** Keeps a form that was sent to another address than its page's. */
    static void keepFor(String path, HttpServletRequest request) {
        if (isOurForm(request)) {
            new Draft(path, typedIn(request), false).leaveFor(request);
        }
    }

    static Map<String, String> collect(HttpServletRequest request) {
        Draft draft = waitingFor(request).orElse(null);
        if (draft == null || !draft.path.equals(Requests.path(request))) {
            return Map.of();
        }
        if (request.getSession().getAttribute(ATTRIBUTE) instanceof String key) {
            WAITING.invalidate(key);
        }
        request.getSession().removeAttribute(ATTRIBUTE);
        boolean switching = Stream.of(RequestLanguage.PARAMETER, Theme.PARAMETER)
                .anyMatch(name -> Requests.queryParameter(request, name) != null);
        return !isPost(request) && (switching || !draft.onlyForSwitching) ? draft.typed : Map.of();
    }

    /** The text of a form whose page is gone, for the error page to hand back. */
    static List<Fact> typedText(HttpServletRequest request, Wording wording) {
        // A request that failed in a filter may have a body that cannot be read at all.
        if (request.getDispatcherType() == DispatcherType.ERROR || !isOurForm(request)) {
            return List.of();
        }
        return typedIn(request).entrySet().stream()
                .filter(field -> wording.hasLabel(field.getKey())
                        && !field.getKey().endsWith("Id")
                        && !field.getValue().matches("[A-Z_\\s]*|on"))
                .map(field -> new Fact("field." + field.getKey(), field.getValue()))
                .toList();
    }

    private static Optional<Draft> waitingFor(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        Object kept = session == null ? null : session.getAttribute(ATTRIBUTE);
        Object found = kept instanceof String key ? WAITING.getIfPresent(key) : kept;
        return found instanceof Draft draft ? Optional.of(draft) : Optional.empty();
    }

    private static Optional<String> store(HttpServletRequest request, boolean onlyForSwitching, String without) {
        if (!isOurForm(request)) {
            return Optional.empty();
        }
        Map<String, String> typed = typedIn(request);
        typed.remove(without);
        new Draft(Requests.path(request), typed, onlyForSwitching).leaveFor(request);
        return Optional.of(Requests.path(request));
    }

    private void leaveFor(HttpServletRequest request) {
        if (size() > MOST_CHARACTERS) {
            return;
        }
        HttpSession session = request.getSession();
        if (request.getAttribute(SessionRepositoryFilter.SESSION_REPOSITORY_ATTR) != null) {
            // The session is in the database, where another instance finds the draft too.
            session.setAttribute(ATTRIBUTE, this);
            return;
        }
        String key = session.getAttribute(ATTRIBUTE) instanceof String known ? known : Secrets.random();
        session.setAttribute(ATTRIBUTE, key);
        WAITING.put(key, this);
    }

    /** In characters, with an allowance for what each field costs to keep. */
    private int size() {
        return path.length()
                + typed.entrySet().stream()
                        .mapToInt(field ->
                                field.getKey().length() + field.getValue().length() + 50)
                        .sum();
    }

    private static boolean isPost(HttpServletRequest request) {
        return HttpMethod.POST.matches(request.getMethod());
    }

    private static boolean isOurForm(HttpServletRequest request) {
        return isPost(request)
                && request.getParameter(Form.KEY) != null
                && Requests.staysInApp(Requests.path(request))
                && !"cross-site".equals(request.getHeader("Sec-Fetch-Site"));
    }

    private static Map<String, String> typedIn(HttpServletRequest request) {
        Map<String, String> typed = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, values) -> typed.put(name, String.join(Form.BETWEEN_VALUES, values)));
        typed.keySet().removeIf(Form::isPassword);
        return typed;
    }
}
