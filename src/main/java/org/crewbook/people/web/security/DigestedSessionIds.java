package org.crewbook.people.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.crewbook.platform.http.Cookies;
import org.crewbook.shared.Secrets;
import org.springframework.session.SessionIdGenerator;
import org.springframework.session.web.http.HttpSessionIdResolver;

/** A browser holds a secret, and the database knows its session only by the digest. So a copy of the database signs nobody in. */
final class DigestedSessionIds implements SessionIdGenerator, HttpSessionIdResolver {
    private static final int ID_LENGTH = 36;

    /** A new session's secret waits here until its request writes the cookie. */
    private final Cache<String, String> secrets = Caffeine.newBuilder()
            .maximumSize(20_000)
            .expireAfterWrite(Duration.ofMinutes(5))
            .build();

    private final String cookieName;
    private final boolean alwaysSecure;

    DigestedSessionIds(String cookieName, boolean alwaysSecure) {
        this.cookieName = cookieName;
        this.alwaysSecure = alwaysSecure;
    }

    @Override
    public String generate() {
        String secret = Secrets.random();
        secrets.put(idOf(secret), secret);
        return idOf(secret);
    }

    @Override
    public List<String> resolveSessionIds(HttpServletRequest request) {
        try {
            return Cookies.read(request, cookieName)
                    .map(value -> idOf(new String(Base64.getDecoder().decode(value), UTF_8)))
                    .stream()
                    .toList();
        } catch (IllegalArgumentException notOurs) {
            return List.of();
        }
    }

    @Override
    public void setSessionId(HttpServletRequest request, HttpServletResponse response, String id) {
        Optional.ofNullable(secrets.asMap().remove(id)).ifPresent(secret -> {
            Cookie cookie = Cookies.of(
                    request,
                    cookieName,
                    Base64.getEncoder().encodeToString(secret.getBytes(UTF_8)),
                    Cookies.UNTIL_THE_BROWSER_CLOSES);
            cookie.setSecure(alwaysSecure || cookie.getSecure());
            response.addCookie(cookie);
        });
    }

    @Override
    public void expireSession(HttpServletRequest request, HttpServletResponse response) {
        Cookies.remove(request, response, cookieName);
    }

    private static String idOf(String secret) {
        return Secrets.hash(secret).substring(0, ID_LENGTH);
    }
}
