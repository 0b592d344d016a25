package org.crewbook.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.RequestLanguage;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;

/** What the layout shows around every page. Templates know it as {@code frame}. */
public final class Frame {

    /** One of several links that lead to this page in another language or theme. */
    public record Switch(String id, String label, String href, boolean current) {}

    private final HttpServletRequest request;
    private final Wording wording;
    private final String organisation;
    private final String assets;
    private final @Nullable Notice notice;

    Frame(HttpServletRequest request, Wording wording, String organisation, String assets) {
        this.request = request;
        this.wording = wording;
        this.organisation = organisation;
        this.assets = request.getContextPath() + assets;
        this.notice = Notice.collect(request);
    }

    public String organisation() {
        return organisation;
    }

    /** The context path. Rows build their links on it, as {@code @{...}} is slow in a loop. */
    public String root() {
        return request.getContextPath();
    }

    public String assets() {
        return assets;
    }

    public @Nullable Notice notice() {
        return notice;
    }

    public @Nullable Actor actor() {
        return SignedIn.of(request).map(SignedIn::actor).orElse(null);
    }

    public @Nullable Avatar avatar() {
        return Optional.ofNullable(actor())
                .map(actor -> Avatar.of(actor.id(), actor.name()))
                .orElse(null);
    }

    /** A one-time key. Every form carries one, so that sending it twice does the job once. */
    public String key() {
        return request.getAttribute(Form.KEY) instanceof String carried ? carried : freshKey();
    }

    /** For one of many buttons on a page, which is no part of the form that the page is about. */
    public String freshKey() {
        return Secrets.random();
    }

    public String language() {
        return wording.language().toLanguageTag();
    }

    public String direction() {
        return Languages.directionOf(wording.language());
    }

    public boolean owesSecondStep() {
        return SignedIn.of(request).filter(SignedIn::owesSecondStep).isPresent();
    }

    public String theme() {
        return Theme.of(request).id();
    }

    /** This page within the app, with its filters, for a button to come back to. */
    public String here() {
        return without("");
    }

    /** This page with one parameter changed. An empty value leaves the parameter out. */
    public String with(String name, String value) {
        String rest = root() + without(name);
        return value.isEmpty()
                ? rest
                : rest + (rest.contains("?") ? "&" : "?") + name + "=" + URLEncoder.encode(value, UTF_8);
    }

    /** This page's filters, for another address. It starts with its question mark, or is empty. */
    public String query() {
        return without("after").replaceFirst("^[^?]*", "");
    }

    public boolean isPastFirstPage() {
        return Fields.given(Requests.queryParameter(request, "after")).isPresent();
    }

    public List<Switch> languages() {
        return Languages.ALL.stream()
                .map(language -> new Switch(
                        language.toLanguageTag(),
                        Languages.nameOf(language),
                        with(RequestLanguage.PARAMETER, language.toLanguageTag()),
                        language.equals(wording.language())))
                .toList();
    }

    public List<Switch> themes() {
        return Arrays.stream(Theme.values())
                .map(theme -> new Switch(
                        theme.id(),
                        wording.text("theme." + theme.name()),
                        with(Theme.PARAMETER, theme.id()),
                        theme == Theme.of(request)))
                .toList();
    }

    private String without(String name) {
        return Requests.pathAndQuery(request, List.of(name, RequestLanguage.PARAMETER, Theme.PARAMETER));
    }
}
