package org.crewbook.ledger.web;

import java.util.List;
import java.util.stream.Stream;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.platform.pages.Choice;
import org.jspecify.annotations.Nullable;

/** The books' places and categories, as menus of the ledger's forms. */
public final class BookChoices {

    private BookChoices() {}

    public static List<Choice> of(List<Bookkeeping.Option> options) {
        return options.stream()
                .map(option -> new Choice(option.id().toString(), option.name()))
                .toList();
    }

    /** After an entry for having none. */
    public static List<Choice> optional(String none, List<Bookkeeping.Option> options) {
        return Stream.concat(Stream.of(new Choice("", none)), of(options).stream())
                .toList();
    }

    public static @Nullable String nameOf(@Nullable String id, List<Bookkeeping.Option> options) {
        return options.stream()
                .filter(option -> option.id().toString().equals(id))
                .map(Bookkeeping.Option::name)
                .findFirst()
                .orElse(null);
    }
}
