package org.crewbook.books.domain;

import java.util.UUID;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * An account of the chart.
 *
 * @param place for a bank, a cash box or the card provider, which of them it is
 * @param bankAccountId for a bank, the bank account whose statements are its own
 * @param archived whether menus leave it out
 */
public record BookAccount(
        UUID id,
        String code,
        String name,
        AccountType type,
        @Nullable AccountRole role,
        MoneyPosted.@Nullable Via place,
        @Nullable UUID bankAccountId,
        boolean archived) {

    public static final TextRule CODE = TextRule.line("code", 1, 20);
    public static final TextRule NAME = TextRule.line("name", 1, 80);

    public static BookAccount of(String code, String name, AccountType type, @Nullable AccountRole role) {
        return new BookAccount(
                UUID.randomUUID(),
                code,
                name,
                type,
                role,
                role == null ? null : role.place().orElse(null),
                null,
                false);
    }

    public String label() {
        return code + " " + name;
    }

    public boolean hasRole(AccountRole wanted) {
        return role == wanted;
    }

    public boolean holdsMoney() {
        return place != null;
    }

    /** Whether money can be said to be for it: income and spending, but also a loan or a deposit that was paid. */
    public boolean canBeCategory() {
        return !holdsMoney() && (role == null || !role.isControl());
    }

    public BookAccount withRole(@Nullable AccountRole other) {
        return new BookAccount(id, code, name, type, other, place, bankAccountId, archived);
    }

    public BookAccount linkedTo(@Nullable UUID bankAccount) {
        return new BookAccount(id, code, name, type, role, place, bankAccount, archived);
    }

    public BookAccount named(String otherName) {
        return new BookAccount(id, code, otherName, type, role, place, bankAccountId, archived);
    }
}
