package org.crewbook.platform.pages;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.crewbook.platform.http.Cookies;
import org.crewbook.platform.http.Requests;
import org.jspecify.annotations.Nullable;

/** Light or dark. It follows the device until the person picks one with {@code ?theme=}. */
enum Theme {
    AUTO,
    LIGHT,
    DARK;

    static final String PARAMETER = "theme";
    private static final String COOKIE = "crewbook-theme";

    static Theme of(HttpServletRequest request) {
        return askedFor(request)
                .or(() -> Cookies.read(request, COOKIE).flatMap(Theme::find))
                .orElse(AUTO);
    }

    static void rememberChoice(HttpServletRequest request, HttpServletResponse response) {
        askedFor(request).ifPresent(theme -> Cookies.write(request, response, COOKIE, theme.id(), Cookies.A_YEAR));
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static Optional<Theme> askedFor(HttpServletRequest request) {
        return find(Requests.queryParameter(request, PARAMETER));
    }

    private static Optional<Theme> find(@Nullable String id) {
        return Arrays.stream(values()).filter(theme -> theme.id().equals(id)).findFirst();
    }
}
