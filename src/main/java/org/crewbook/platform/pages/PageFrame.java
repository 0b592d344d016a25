package org.crewbook.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.util.List;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.database.TableSort;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.RequestLanguage;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.settings.Sections;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;

/** What the layout shows around every page. Templates know it as {@code frame}. */
public final class PageFrame {

    private final HttpServletRequest request;
    private final Wording wording;
    private final String organisation;
    private final Sections sections;
    private final String assets;
    private final @Nullable Notice notice;

    PageFrame(HttpServletRequest request, Wording wording, String organisation, Sections sections, String assets) {
        this.sections = sections;

        this.request = request;
        this.wording = wording;
        this.organisation = organisation;
        this.assets = request.getContextPath() + assets;
        this.notice = Notice.collect(request);
    }

    public String organisation() {
        return organisation;
    }

    /** Whether the organisation uses a {@link Section}. */
    public boolean shows(String section) {
        return sections.has(section);
    }

    /** This page sorted by a column: upwards, or downwards if it is sorted upwards now. */
    public String sortedBy(String column) {
        String rest = root()
                + Requests.pathAndQuery(request, List.of("sort", "after", RequestLanguage.PARAMETER, Theme.PARAMETER));
        return rest + (rest.contains("?") ? "&" : "?") + "sort=" + ("ascending".equals(sortOf(column)) ? "-" : "")
                + column;
    }

    /** As {@code aria-sort} says it. */
    public @Nullable String sortOf(String column) {
        TableSort sort = TableSort.of(Requests.queryParameter(request, "sort"));
        if (!sort.column().equals(column)) {
            return null;
        }
        return sort.descending() ? "descending" : "ascending";
    }

    /** This page within the app, without a picker's search. */
    public String beforeSearching(String field) {
        return without(Picker.PREFIX + field);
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

    public TopBar topBar(String section, @Nullable Long unread) {
        return new TopBar(
                organisation,
                root(),
                assets,
                root() + here(),
                section,
                actor(),
                requireNonNullElse(unread, 0L),
                wording.language(),
                theme());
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

    /** The message for someone who lacks a second step that is required of them. */
    public @Nullable String secondStepOwed() {
        return SignedIn.of(request)
                .filter(SignedIn::owesSecondStep)
                .map(person -> person.needsSecondStepFirst() ? "TWO_STEP.FIRST" : "twoStep.owed")
                .orElse(null);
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

    private String without(String name) {
        return Requests.pathAndQuery(request, List.of(name, RequestLanguage.PARAMETER, Theme.PARAMETER));
    }
}
