package org.crewbook.platform.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.RequestLanguage;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;

/**
 * All that the top bar shows.
 *
 * @param here this page's address, without a choice of language or theme
 */
public record TopBar(
        String organisation,
        String root,
        String assets,
        String here,
        String section,
        @Nullable Actor me,
        long unread,
        Locale language,
        String theme) {

    /** One of several links that lead to this page in another language or theme. A theme's label is a message's key. */
    public record Switch(String id, String label, String href, boolean current) {}

    public @Nullable Avatar avatar() {
        return me == null ? null : Avatar.of(me.id(), me.name());
    }

    public List<Switch> languages() {
        return Languages.ALL.stream()
                .map(other -> link(
                        RequestLanguage.PARAMETER,
                        other.toLanguageTag(),
                        Languages.nameOf(other),
                        other.equals(language)))
                .toList();
    }

    public List<Switch> themes() {
        return Arrays.stream(Theme.values())
                .map(other -> link(
                        Theme.PARAMETER,
                        other.id(),
                        "theme." + other.name(),
                        other.id().equals(theme)))
                .toList();
    }

    private Switch link(String parameter, String id, String label, boolean current) {
        return new Switch(id, label, here + (here.contains("?") ? "&" : "?") + parameter + "=" + id, current);
    }
}
