package org.crewbook.ledger.application.report;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import javax.sql.DataSource;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.domain.AccountKind;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Snapshot;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.sheets.HledgerText;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

/**
 * The books as an hledger journal, from one moment. It ends by asserting each account's stored balance, so hledger
 * checks our arithmetic as it reads.
 */
@Service
public class Journal {

    private static final int BATCH = 1000;

    private record Book(String name, Money balance) {}

    private final JdbcTemplate jdbc;
    private final SettingsService settings;

    Journal(DataSource database, SettingsService settings) {
        this.jdbc = new JdbcTemplate(database);
        this.jdbc.setFetchSize(BATCH);
        this.settings = settings;
    }

    @Snapshot
    public void write(Actor actor, PrintWriter out) {
        actor.require(Role.TREASURER);
        Map<UUID, Book> books = books();
        books.values().stream()
                .map(book -> book.balance().unit())
                .distinct()
                .forEach(unit -> out.print(
                        "commodity 1000." + "0".repeat(unit.decimals()) + " " + HledgerText.commodity(unit) + "\n"));
        books.values().forEach(book -> out.print("account " + book.name() + "\n"));
        LocalDate last = postings(books, out);
        if (!books.isEmpty()) {
            out.print("\n" + last + " closing balances\n");
            books.values()
                    .forEach(book -> out.print("    " + book.name() + "  "
                            + amount(Money.zero(book.balance().unit())) + " = " + amount(book.balance()) + "\n"));
        }
        out.flush();
    }

    private Map<UUID, Book> books() {
        Map<UUID, Book> books = new LinkedHashMap<>();
        String query = "SELECT a.kind, a.currency, a.decimals, a.balance, " + AccountName.columns("a")
                + " FROM account a" + AccountName.ownerJoin("a") + "ORDER BY a.kind, a.currency, a.sort_key, a.id";
        jdbc.query(query, row -> {
            AccountName account = AccountName.read(row, "a");
            books.put(
                    account.id(),
                    new Book(
                            nameOf(AccountKind.valueOf(row.getString("kind")), account),
                            Columns.money(row, "balance")));
        });
        return books;
    }

    /** Returns the last date, or today. */
    private LocalDate postings(Map<UUID, Book> books, PrintWriter out) {
        ZoneId zone = settings.current().timeZone();
        AtomicReference<LocalDate> last = new AtomicReference<>(settings.today());
        AtomicReference<UUID> current = new AtomicReference<>();
        jdbc.query("""
                SELECT p.id, p.kind, p.note, p.posted_at, t.reference, e.account_id, e.amount
                FROM posting p JOIN entry e ON e.posting_id = p.id
                LEFT JOIN transfer t ON t.posting_id = COALESCE(p.reverses_id, p.id)
                ORDER BY p.posted_at, p.id, e.id""", row -> {
            if (!Columns.uuid(row, "id").equals(current.getAndSet(Columns.uuid(row, "id")))) {
                LocalDate date = LocalDate.ofInstant(Columns.instant(row, "posted_at"), zone);
                last.accumulateAndGet(date, BinaryOperator.maxBy(LocalDate::compareTo));
                out.print("\n" + date + " " + describe(row) + "\n");
            }
            Book book = requireNonNull(books.get(Columns.uuid(row, "account_id")));
            out.print("    " + book.name() + "  "
                    + amount(new Money(
                            row.getBigDecimal("amount"), book.balance().unit())) + "\n");
        });
        return requireNonNull(last.get());
    }

    /** Our own word comes first, so that nothing typed can be taken for a status or a code. */
    private static String describe(ResultSet row) throws SQLException {
        String code = Optional.ofNullable(row.getString("reference"))
                .map(reference -> "(" + reference + ") ")
                .orElse("");
        String note = HledgerText.plain(row.getString("note"));
        return code
                + row.getString("kind").toLowerCase(Locale.ROOT).replace('_', ' ')
                + (note.isEmpty() ? "" : " | " + note);
    }

    /** Names need not be unique, so each ends with the start of its id. */
    private static String nameOf(AccountKind kind, AccountName account) {
        if (kind != AccountKind.ORDINARY) {
            return "ledger:" + kind.name().toLowerCase(Locale.ROOT) + ":" + account.currency();
        }
        String owner = Optional.ofNullable(account.owner())
                .map(person -> "people:"
                        + Fields.given(HledgerText.plain(person.name())).orElse("_"))
                .orElse("organisation");
        return owner + ":"
                + (HledgerText.plain(account.name()) + " "
                                + account.id().toString().substring(0, 8))
                        .strip();
    }

    private static String amount(Money money) {
        return money.amount().toPlainString() + " " + HledgerText.commodity(money.unit());
    }
}
