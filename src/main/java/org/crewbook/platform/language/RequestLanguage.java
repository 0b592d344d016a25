package org.crewbook.platform.language;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Optional;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.http.Cookies;
import org.crewbook.platform.http.Requests;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.LocaleResolver;

/**
 * Decides a request's language: {@code ?lang=}, then the person's choice, then the choice made in this browser, then
 * the browser's own. The API goes by {@code Accept-Language} alone.
 */
@Component("localeResolver")
public class RequestLanguage implements LocaleResolver {

    public static final String PARAMETER = "lang";
    private static final String COOKIE = "crewbook-language";

    private final ApplicationEventPublisher events;

    RequestLanguage(ApplicationEventPublisher events) {
        this.events = events;
    }

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        Optional<Locale> chosen = Requests.isForApi(request)
                ? Optional.empty()
                : Languages.find(Requests.queryParameter(request, PARAMETER))
                        .or(() -> SignedIn.of(request).flatMap(person -> Languages.find(person.language())))
                        .or(() -> Cookies.read(request, COOKIE).flatMap(Languages::find));
        return chosen.orElseGet(() -> Languages.acceptedBy(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE)));
    }

    /** So that the person's own choice, or their browser's, shows. */
    public static void forgetChoice(HttpServletRequest request, HttpServletResponse response) {
        Cookies.remove(request, response, COOKIE);
    }

    @Override
    public void setLocale(
            HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale language) {
        if (response == null || language == null) {
            return;
        }
        String tag = language.toLanguageTag();
        Cookies.write(request, response, COOKIE, tag, Cookies.A_YEAR);
        SignedIn.of(request)
                .filter(person -> !tag.equals(person.language()))
                .ifPresent(person ->
                        events.publishEvent(new LanguageChosen(person.actor().id(), tag)));
    }
}
