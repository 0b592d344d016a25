package org.crewbook.books.domain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** The chart of accounts, by code. */
public record Chart(List<BookAccount> accounts) {

    public static final int MOST_ACCOUNTS = 500;

    public Chart {
        accounts = accounts.stream()
                .sorted(Comparator.comparing(BookAccount::code))
                .toList();
    }

    public Optional<BookAccount> find(UUID id) {
        return accounts.stream().filter(account -> account.id().equals(id)).findFirst();
    }

    public BookAccount get(UUID id) {
        return find(id).orElseThrow(Refusal::notFound);
    }

    public BookAccount require(String field, UUID id) {
        return find(id).orElseThrow(
                        () -> Violation.of("BOOKS.UNKNOWN_ACCOUNT").at(field).refusal());
    }

    /** Where none is named, it is the usual bank. */
    public BookAccount requirePlace(String field, @Nullable UUID id) {
        BookAccount account = id == null ? of(AccountRole.BANK) : require(field, id);
        if (!account.holdsMoney()) {
            throw Violation.of("BOOKS.NOT_A_PLACE")
                    .at(field)
                    .with("name", account.name())
                    .refusal();
        }
        return account;
    }

    public BookAccount requireCategory(String field, UUID id) {
        BookAccount account = require(field, id);
        if (!account.canBeCategory()) {
            throw Violation.of(account.holdsMoney() ? "BOOKS.NOT_A_CATEGORY" : "BOOKS.CONTROL_ACCOUNT")
                    .at(field)
                    .with("name", account.name())
                    .refusal();
        }
        return account;
    }

    public BookAccount of(AccountRole role) {
        return withRole(role)
                .orElseGet(() -> withRole(AccountRole.DUES)
                        .filter(dues -> role == AccountRole.CHARGES)
                        .orElseThrow());
    }

    public BookAccount uncategorised(boolean income) {
        return of(income ? AccountRole.UNCATEGORISED_INCOME : AccountRole.UNCATEGORISED_EXPENSE);
    }

    public Optional<BookAccount> withRole(AccountRole role) {
        return accounts.stream().filter(account -> account.hasRole(role)).findFirst();
    }

    /** The place that is linked to it; else a bank that is linked to none, by its name or as the first such. */
    public Optional<BookAccount> placeOf(UUID bankAccountId, String bankName) {
        List<BookAccount> unlinked = places().stream()
                .filter(place -> place.place() == MoneyPosted.Via.BANK && place.bankAccountId() == null)
                .toList();
        return accounts.stream()
                .filter(account -> bankAccountId.equals(account.bankAccountId()))
                .findFirst()
                .or(() -> unlinked.stream()
                        .filter(place -> Folding.of(place.name()).equals(Folding.of(bankName)))
                        .findFirst())
                .or(() -> unlinked.stream().findFirst());
    }

    /** The usual bank first. */
    public List<BookAccount> places() {
        return accounts.stream()
                .filter(account -> account.holdsMoney() && !account.archived())
                .sorted(Comparator.comparing(account -> !account.hasRole(AccountRole.BANK)))
                .toList();
    }

    /** Income or spending, and then the accounts of the organisation's own making that are neither, such as a loan. */
    public List<BookAccount> categories(boolean income) {
        AccountType usual = income ? AccountType.INCOME : AccountType.EXPENSE;
        return accounts.stream()
                .filter(account -> account.canBeCategory()
                        && !account.archived()
                        && !account.hasRole(AccountRole.OPENING)
                        && !account.hasRole(AccountRole.EXCHANGE))
                .filter(account -> !account.hasRole(AccountRole.UNCATEGORISED_INCOME)
                        && !account.hasRole(AccountRole.UNCATEGORISED_EXPENSE))
                .sorted(Comparator.comparing((BookAccount account) -> account.type() != usual)
                        .thenComparing(account -> !account.type().isCategory()))
                .toList();
    }

    /** The next number after that account's that is free. */
    public String codeAfter(BookAccount account) {
        Set<String> taken = accounts.stream().map(BookAccount::code).collect(Collectors.toSet());
        String start = account.code();
        return IntStream.iterate(1, step -> step + 1)
                .mapToObj(step -> start.matches("[1-9]\\d{0,8}")
                        ? Integer.toString(Integer.parseInt(start) + step)
                        : start + "." + step)
                .filter(code -> !taken.contains(code))
                .findFirst()
                .orElseThrow();
    }
}
