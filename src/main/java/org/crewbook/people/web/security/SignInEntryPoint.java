package org.crewbook.people.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Optional;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.RequestLanguage;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.pages.Draft;
import org.crewbook.platform.pages.Notice;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.stereotype.Component;

/** Takes someone whose sign-in or form has expired to sign in, and then back to where they were, with what they typed. */
@Component
public class SignInEntryPoint implements AuthenticationEntryPoint, AccessDeniedHandler {

    /** Sessions that a released version stored have it under this name. */
    private static final String DESTINATION = "org.crewbook.people.web.security.Detours";

    private final Wordings wordings;

    SignInEntryPoint(Wordings wordings) {
        this.wordings = wordings;
    }

    /** Where the person was going when they were asked to sign in. */
    public static String destination(HttpServletRequest request) {
        HttpSession session = request.getSession();
        Object kept = session.getAttribute(DESTINATION);
        session.removeAttribute(DESTINATION);
        return kept instanceof String path ? path : "/";
    }

    /** Where the next sign-in leads. */
    public static void leadTo(String path, HttpServletRequest request) {
        request.getSession().setAttribute(DESTINATION, path);
    }

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        pageOf(request).filter(Requests::staysInApp).ifPresent(path -> leadTo(path, request));
        String language = Languages.find(Requests.queryParameter(request, RequestLanguage.PARAMETER))
                .map(chosen -> "?lang=" + chosen.toLanguageTag())
                .orElse("");
        Requests.redirect(request, response, "/login" + language);
    }

    /** A post without a valid CSRF token is never carried out, but an honest one can be sent again. */
    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException cause)
            throws IOException {
        Optional<String> page = pageOf(request);
        boolean signedOut = SessionService.identity().isEmpty() && request.getParameter("_csrf") != null;
        if (signedOut || Requests.isFromHtmx(request)) {
            Notice.refusing(wordings.of(request).text("form.expired")).leaveFor(request);
            Requests.redirect(request, response, page.orElse("/"));
        } else {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        }
    }

    private static Optional<String> pageOf(HttpServletRequest request) {
        if (!HttpMethod.GET.matches(request.getMethod())) {
            return Requests.back(request).or(() -> Draft.keep(request));
        }
        boolean wholePage = !Requests.isFromHtmx(request)
                && String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains("text/html");
        String query = request.getQueryString() == null ? "" : "?" + request.getQueryString();
        return wholePage ? Optional.of(Requests.path(request) + query) : Optional.empty();
    }
}
