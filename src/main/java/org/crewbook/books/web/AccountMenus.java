package org.crewbook.books.web;

import java.util.List;
import java.util.stream.Stream;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.platform.pages.Choice;

/** The chart's accounts as menus. */
public final class AccountMenus {

    private AccountMenus() {}

    public static List<Choice> of(List<BookAccount> accounts) {
        return accounts.stream()
                .map(account -> new Choice(account.id().toString(), account.name()))
                .toList();
    }

    /** After an entry for having none. */
    public static List<Choice> optional(String none, List<BookAccount> accounts) {
        return Stream.concat(Stream.of(new Choice("", none)), of(accounts).stream())
                .toList();
    }

    public static List<Choice> ofOptions(List<Bookkeeping.Option> options) {
        return options.stream()
                .map(option -> new Choice(option.id().toString(), option.name()))
                .toList();
    }
}
