package org.crewbook.books.infrastructure;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.platform.database.Columns;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class JdbcChartRepository implements ChartRepository {

    private final JdbcClient jdbc;

    JdbcChartRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Chart read() {
        return new Chart(jdbc.sql("SELECT * FROM book_account")
                .query((row, number) -> new BookAccount(
                        Columns.uuid(row, "id"),
                        row.getString("code"),
                        row.getString("name"),
                        AccountType.valueOf(row.getString("type")),
                        Optional.ofNullable(row.getString("role"))
                                .map(AccountRole::valueOf)
                                .orElse(null),
                        Optional.ofNullable(row.getString("place"))
                                .map(MoneyPosted.Via::valueOf)
                                .orElse(null),
                        row.getObject("bank_account_id", UUID.class),
                        row.getBoolean("archived")))
                .list());
    }

    @Override
    public void save(BookAccount account) {
        List<@Nullable Object> values = Arrays.asList(
                account.code(),
                account.name(),
                account.type().name(),
                Objects.toString(account.role(), null),
                Objects.toString(account.place(), null),
                account.bankAccountId(),
                account.archived(),
                account.id());
        if (jdbc.sql(
                                "UPDATE book_account SET code = ?, name = ?, type = ?, role = ?, place = ?, bank_account_id = ?, archived = ? WHERE id = ?")
                        .params(values)
                        .update()
                == 0) {
            jdbc.sql(
                            "INSERT INTO book_account (code, name, type, role, place, bank_account_id, archived, id) VALUES (?, ?, ?, ?, ?, ?, ?, ?)")
                    .params(values)
                    .update();
        }
    }

    @Override
    public void remove(UUID id) {
        jdbc.sql("DELETE FROM book_account WHERE id = ?").param(id).update();
    }

    @Override
    public boolean isBookedTo(UUID id) {
        return jdbc.sql("SELECT 1 FROM journal_line WHERE account_id = ? LIMIT 1")
                .param(id)
                .query(Integer.class)
                .optional()
                .isPresent();
    }
}
