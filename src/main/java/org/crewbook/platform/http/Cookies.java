package org.crewbook.platform.http;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;
import org.springframework.web.util.WebUtils;

/** Our cookies: hidden from scripts, kept to this app's path, and secure whenever the request was. */
public final class Cookies {

    public static final Duration A_YEAR = Duration.ofDays(365);

    public static final Duration UNTIL_THE_BROWSER_CLOSES = Duration.ofSeconds(-1);

    private Cookies() {}

    public static Optional<String> read(HttpServletRequest request, String name) {
        return Optional.ofNullable(WebUtils.getCookie(request, name)).map(Cookie::getValue);
    }

    public static void write(
            HttpServletRequest request, HttpServletResponse response, String name, String value, Duration lifetime) {
        response.addCookie(of(request, name, value, lifetime));
    }

    public static Cookie of(HttpServletRequest request, String name, String value, Duration lifetime) {
        Cookie cookie = new Cookie(name, value);
        cookie.setPath(request.getContextPath().isEmpty() ? "/" : request.getContextPath());
        cookie.setMaxAge((int) lifetime.toSeconds());
        cookie.setHttpOnly(true);
        cookie.setSecure(request.isSecure());
        cookie.setAttribute("SameSite", "Lax");
        return cookie;
    }

    public static void remove(HttpServletRequest request, HttpServletResponse response, String name) {
        write(request, response, name, "", Duration.ZERO);
    }
}
