package org.crewbook.platform.http;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/** Questions about a request that hold under any context path, and on the way to an error page. */
public final class Requests {

    public static final String API = "/api/v1";

    private static final Pattern OWN_PATH = Pattern.compile("/(?![/\\\\])[\\x21-\\x7e]{0,2000}");

    private Requests() {}

    /** The page that a button says it is on, unless that would lead to another site. */
    public static Optional<String> back(HttpServletRequest request) {
        return Fields.given(request.getParameter("back")).filter(Requests::staysInApp);
    }

    public static boolean staysInApp(String path) {
        return OWN_PATH.matcher(path).matches();
    }

    /** The path that was asked for, within the app. */
    public static String path(HttpServletRequest request) {
        String uri = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed
                ? failed
                : request.getRequestURI();
        return uri.startsWith(request.getContextPath())
                ? uri.substring(request.getContextPath().length())
                : "/";
    }

    public static boolean isForApi(HttpServletRequest request) {
        String path = path(request);
        return path.equals(API) || path.startsWith(API + "/");
    }

    public static boolean isFromHtmx(HttpServletRequest request) {
        return request.getHeader("HX-Request") != null;
    }

    /** Looks at the address alone, so it works even when the body is too large to read. */
    public static @Nullable String queryParameter(HttpServletRequest request, String name) {
        return queryPairs(request)
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> pair.substring(name.length() + 1))
                .findFirst()
                .orElse(null);
    }

    /** The query's {@code name=value} pairs, still encoded. */
    private static Stream<String> queryPairs(HttpServletRequest request) {
        return Stream.ofNullable(request.getQueryString())
                .flatMap(query -> Arrays.stream(query.split("&")))
                .filter(pair -> !pair.isEmpty());
    }

    /** The address within the app, less some parameters. */
    public static String pathAndQuery(HttpServletRequest request, List<String> without) {
        String query = queryPairs(request)
                .filter(pair -> !without.contains(pair.split("=", 2)[0]))
                .collect(Collectors.joining("&"));
        return path(request) + (query.isEmpty() ? "" : "?" + query);
    }

    /** Sends the whole window to a path, even when htmx asked for only a part of the page. */
    public static void redirect(HttpServletRequest request, HttpServletResponse response, String path)
            throws IOException {
        String location = request.getContextPath() + path;
        if (isFromHtmx(request)) {
            response.setHeader("HX-Redirect", location);
            response.setStatus(HttpServletResponse.SC_NO_CONTENT);
        } else {
            response.sendRedirect(location);
        }
    }
}
