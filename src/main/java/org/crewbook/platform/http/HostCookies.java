package org.crewbook.platform.http;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Optional;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.tomcat.util.http.CookieProcessor;
import org.apache.tomcat.util.http.Rfc6265CookieProcessor;

/**
 * Under HTTPS, puts {@code __Host-} before every cookie's name, and ignores cookies without it: a browser lets no other
 * site of the same domain set those. The rest of the app knows only the plain names. The prefix needs the path {@code /}.
 */
final class HostCookies extends ValveBase {
    private static final String PREFIX = "__Host-";

    HostCookies() {
        super(true);
    }

    static void prefixThoseOf(Context context) {
        CookieProcessor usual =
                Optional.ofNullable(context.getCookieProcessor()).orElseGet(Rfc6265CookieProcessor::new);
        context.setCookieProcessor(new Rfc6265CookieProcessor() {
            @Override
            public String generateHeader(Cookie cookie, HttpServletRequest request) {
                return (request != null && applyTo(request) ? PREFIX : "") + usual.generateHeader(cookie, request);
            }
        });
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        if (request.getContext() != null && applyTo(request)) {
            Cookie[] sent = request.getCookies();
            request.clearCookies();
            request.setRequestedSessionId(null);
            for (Cookie cookie : sent == null ? new Cookie[0] : sent) {
                if (cookie.getName().startsWith(PREFIX) && cookie.getName().length() > PREFIX.length()) {
                    accept(new Cookie(cookie.getName().substring(PREFIX.length()), cookie.getValue()), request);
                }
            }
        }
        getNext().invoke(request, response);
    }

    private static void accept(Cookie cookie, Request request) {
        request.addCookie(cookie);
        if (cookie.getName()
                .equals(request.getServletContext().getSessionCookieConfig().getName())) {
            request.setRequestedSessionId(cookie.getValue());
            request.setRequestedSessionCookie(true);
        }
    }

    private static boolean applyTo(HttpServletRequest request) {
        return request.isSecure()
                && request.getContextPath().isEmpty()
                && request.getServletContext().getSessionCookieConfig().getDomain() == null;
    }
}
