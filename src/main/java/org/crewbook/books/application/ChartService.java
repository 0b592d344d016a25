package org.crewbook.books.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartOfAccountsService;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.ledger.LedgerFigures;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer changes the chart of accounts, or imports one. */
@Service
@Transactional
public class ChartService {

    /** An account as it was typed. A bank or a cash box is said by its role. */
    public record Details(
            String code,
            String name,
            AccountType type,
            @Nullable AccountRole role,
            @Nullable UUID bankAccountId,
            boolean archived) {

        public static Details typed(
                @Nullable String code,
                @Nullable String name,
                @Nullable String type,
                @Nullable String role,
                @Nullable UUID bankAccountId,
                boolean archived) {
            Checks checks = new Checks();
            Details details = new Details(
                    checks.text(BookAccount.CODE, code),
                    checks.text(BookAccount.NAME, name),
                    checks.attempt(() -> Fields.choice("type", type, AccountType.class), AccountType.EXPENSE),
                    checks.attempt(
                                    () -> Fields.optionalChoice("role", role, AccountRole.class),
                                    Optional.<AccountRole>empty())
                            .orElse(null),
                    bankAccountId,
                    archived);
            checks.refuseIfAny();
            return details;
        }
    }

    /** What an import did. */
    @Schema(name = "ChartImported")
    public record Imported(int added, int renamed) {}

    private final BooksAccess access;
    private final BooksRepository books;
    private final ChartRepository charts;
    private final ChartOfAccountsService chartOfAccounts;
    private final LedgerFigures ledger;

    ChartService(
            BooksAccess access,
            BooksRepository books,
            ChartRepository charts,
            ChartOfAccountsService chartOfAccounts,
            LedgerFigures ledger) {
        this.access = access;
        this.books = books;
        this.charts = charts;
        this.chartOfAccounts = chartOfAccounts;
        this.ledger = ledger;
    }

    @Transactional(readOnly = true)
    public Chart read(Actor reader) {
        access.toRead(reader);
        return charts.read();
    }

    /** Every member may see these, to say what a claim is for. */
    @Transactional(readOnly = true)
    public List<BookAccount> spendingCategories() {
        return charts.read().categories(false).stream()
                .filter(account -> account.type() == AccountType.EXPENSE)
                .toList();
    }

    public BookAccount add(Actor actor, Details details) {
        return save(lock(actor), charts.read(), UUID.randomUUID(), details, null);
    }

    public BookAccount change(Actor actor, UUID id, Details details) {
        Books open = lock(actor);
        Chart chart = charts.read();
        return save(open, chart, id, details, chart.get(id).place());
    }

    public void remove(Actor actor, UUID id) {
        lock(actor);
        chartOfAccounts.remove(charts.read().get(id));
    }

    /** A row with a code that is here gives that account its name. It is all of them or none. */
    public Imported addAll(Actor actor, List<ChartSheet.Row> rows) {
        lock(actor);
        int added = 0;
        int renamed = 0;
        for (ChartSheet.Row row : rows) {
            Chart chart = charts.read();
            Optional<BookAccount> known = chart.accounts().stream()
                    .filter(account -> account.code().equalsIgnoreCase(row.code()))
                    .findFirst();
            try {
                chartOfAccounts.save(
                        chart,
                        known.map(old -> new BookAccount(
                                        old.id(),
                                        old.code(),
                                        row.name(),
                                        row.type(),
                                        old.role(),
                                        old.place(),
                                        old.bankAccountId(),
                                        old.archived()))
                                .orElseGet(() -> BookAccount.of(row.code(), row.name(), row.type(), null)));
            } catch (Refusal cause) {
                throw FileRefusals.because(row.line(), cause);
            }
            added += known.isEmpty() ? 1 : 0;
            renamed += known.filter(old -> !old.name().equals(row.name())).isPresent() ? 1 : 0;
        }
        return new Imported(added, renamed);
    }

    /** A second bank has no role, and stays a bank if none is sent. */
    private BookAccount save(Books open, Chart chart, UUID id, Details details, MoneyPosted.@Nullable Via placeBefore) {
        MoneyPosted.Via place =
                details.role() == null ? placeBefore : details.role().place().orElse(null);
        UUID bankAccount = place == MoneyPosted.Via.BANK ? details.bankAccountId() : null;
        if (bankAccount != null
                && ledger.bankAccounts(open.unit()).stream()
                        .noneMatch(known -> known.id().equals(bankAccount))) {
            throw Fields.invalid("bankAccountId");
        }
        return chartOfAccounts.save(
                chart,
                new BookAccount(
                        id,
                        details.code(),
                        details.name(),
                        details.type(),
                        details.role(),
                        place,
                        bankAccount,
                        details.archived()));
    }

    private Books lock(Actor actor) {
        actor.require(Role.TREASURER);
        return books.requireLocked();
    }
}
