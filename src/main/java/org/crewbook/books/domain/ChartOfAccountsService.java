package org.crewbook.books.domain;

import java.util.Optional;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Violation;

/** Keeps the chart sound as it is changed: codes are unique, each role stays filled, and what was booked keeps its meaning. */
@DomainService
public class ChartOfAccountsService {

    private final ChartRepository charts;

    public ChartOfAccountsService(ChartRepository charts) {
        this.charts = charts;
    }

    /** A role passes from the account that had it, but a second bank or cash box leaves the usual one as it is. */
    public BookAccount save(Chart chart, BookAccount wanted) {
        Optional<BookAccount> before = chart.find(wanted.id());
        Optional<BookAccount> holder = Optional.ofNullable(wanted.role())
                .flatMap(chart::withRole)
                .filter(other -> !other.id().equals(wanted.id()));
        BookAccount account = holder.isPresent() && wanted.holdsMoney() ? wanted.withRole(null) : wanted;
        if (before.isEmpty() && chart.accounts().size() >= Chart.MOST_ACCOUNTS) {
            throw Fields.tooMany("code", Chart.MOST_ACCOUNTS);
        }
        if (chart.accounts().stream()
                .anyMatch(other -> other.code().equalsIgnoreCase(account.code())
                        && !other.id().equals(account.id()))) {
            throw Violation.of("BOOKS.CODE_TAKEN")
                    .at("code")
                    .with("code", account.code())
                    .refusal();
        }
        requireRoleFits(wanted, holder);
        before.ifPresent(old -> requireStillMeansTheSame(old, account));
        holder.filter(other -> account.role() != null).ifPresent(other -> charts.save(other.withRole(null)));
        chart.accounts().stream()
                .filter(other -> account.bankAccountId() != null
                        && account.bankAccountId().equals(other.bankAccountId())
                        && !other.id().equals(account.id()))
                .forEach(other -> charts.save(other.linkedTo(null)));
        charts.save(account);
        return account;
    }

    public void remove(BookAccount account) {
        if (needsItsRole(account) || charts.isBookedTo(account.id())) {
            throw Violation.of("BOOKS.ACCOUNT_IN_USE")
                    .with("name", account.name())
                    .refusal();
        }
        charts.remove(account.id());
    }

    private static void requireRoleFits(BookAccount wanted, Optional<BookAccount> holder) {
        AccountRole role = wanted.role();
        if (role != null && role.isControl() && holder.isPresent()) {
            throw Violation.of("BOOKS.CONTROL_ACCOUNT")
                    .at("role")
                    .with("name", holder.get().name())
                    .refusal();
        }
        if ((role != null && role.type() != wanted.type())
                || (wanted.holdsMoney() && wanted.type() != AccountType.ASSET)) {
            throw Violation.of("BOOKS.ROLE_DOES_NOT_FIT").at("role").refusal();
        }
    }

    private void requireStillMeansTheSame(BookAccount old, BookAccount account) {
        if (needsItsRole(old) && (old.role() != account.role() || account.archived())) {
            throw Violation.of("BOOKS.ROLE_NEEDED")
                    .at("role")
                    .with("name", old.name())
                    .refusal();
        }
        if ((old.type() != account.type() || old.place() != account.place()) && charts.isBookedTo(old.id())) {
            throw Violation.of("BOOKS.TYPE_IN_USE")
                    .at("type")
                    .with("name", old.name())
                    .refusal();
        }
    }

    private static boolean needsItsRole(BookAccount account) {
        return account.role() != null && !account.hasRole(AccountRole.CHARGES);
    }
}
