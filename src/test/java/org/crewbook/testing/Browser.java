package org.crewbook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.HttpCookie;
import java.net.URLEncoder;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks for pages over plain HTTP and keeps their cookies, so that a test can choose the server of each request. */
public record Browser(String url, Map<String, String> cookies) {
    public static Browser at(String url) {
        return new Browser(url, new ConcurrentHashMap<>());
    }

    /** The same browser, as a load balancer would send it to another instance. */
    public Browser movedTo(String otherUrl) {
        return new Browser(otherUrl, cookies);
    }

    public Browser signIn(String email, String password) {
        get("/login").expect(200);
        post("/login", "email", email, "password", password).expect(303);
        return this;
    }

    public Map<String, String> headers() {
        return Map.of(
                "Cookie",
                cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")),
                "Accept",
                "text/html");
    }

    public Answer get(String path) {
        return keepingCookies(new Api(url, headers()).outside("GET", path, null));
    }

    /** Sends a form, given as alternating names and values, with the CSRF token of the page at that path. */
    public Answer post(String path, String... fields) {
        return submit(get(path), path, fields);
    }

    /** Sends a form from a page that was opened earlier. */
    public Answer submit(Answer page, String path, String... fields) {
        Matcher token = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)").matcher(page.body());
        assertThat(token.find()).as("%s has a form", path).isTrue();
        return send(
                path,
                Stream.concat(Stream.of("_csrf", token.group(1)), Stream.of(fields))
                        .toArray(String[]::new));
    }

    /** Sends just these fields. */
    public Answer send(String path, String... fields) {
        StringJoiner form = new StringJoiner("&");
        for (int index = 0; index < fields.length; index += 2) {
            form.add(fields[index] + "=" + URLEncoder.encode(fields[index + 1], UTF_8));
        }
        return keepingCookies(new Api(url, headers())
                .with("Content-Type", "application/x-www-form-urlencoded")
                .outside("POST", path, form.toString()));
    }

    private Answer keepingCookies(Answer answer) {
        answer.response().headers().allValues("Set-Cookie").stream()
                .flatMap(header -> HttpCookie.parse(header).stream())
                .forEach(cookie -> cookies.compute(
                        cookie.getName(), (name, old) -> cookie.hasExpired() ? null : cookie.getValue()));
        return answer;
    }
}
