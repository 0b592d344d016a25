package org.crewbook.ledger.application.transfer;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.policy.Outflow;
import org.crewbook.ledger.domain.policy.Outflows;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Money;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Adds up an account's recent transfers and rewards. */
@Component
class OutflowQueries implements Outflows {

    private final JdbcClient jdbc;
    private final SettingsService settings;

    OutflowQueries(JdbcClient jdbc, SettingsService settings) {
        this.jdbc = jdbc;
        this.settings = settings;
    }

    @Override
    public Outflow of(Account account, Instant now) {
        ZoneId zone = settings.current().timeZone();
        LocalDate today = LocalDate.ofInstant(now, zone);
        Instant month = today.withDayOfMonth(1).atStartOfDay(zone).toInstant();
        Instant dayAgo = now.minus(Duration.ofDays(1));
        return jdbc.sql("""
                        SELECT COALESCE(SUM(CASE WHEN created_at >= :today THEN amount END), 0),
                               COALESCE(SUM(CASE WHEN created_at >= :month THEN amount END), 0),
                               COALESCE(SUM(CASE WHEN created_at > :dayAgo THEN amount END), 0)
                        FROM (SELECT amount, created_at FROM transfer
                              WHERE from_id = :account AND created_at >= :earliest AND status IN ('COMPLETED', 'IN_REVIEW')
                              UNION ALL
                              SELECT amount, created_at FROM stake
                              WHERE account_id = :account AND created_at >= :earliest AND status <> 'RETURNED') outgoing""")
                .param("account", account.id())
                .param("today", Columns.timestamp(today.atStartOfDay(zone).toInstant()))
                .param("month", Columns.timestamp(month))
                .param("dayAgo", Columns.timestamp(dayAgo))
                .param("earliest", Columns.timestamp(Collections.min(List.of(month, dayAgo))))
                .query((row, number) -> new Outflow(
                        new Money(row.getBigDecimal(1), account.unit()),
                        new Money(row.getBigDecimal(2), account.unit()),
                        new Money(row.getBigDecimal(3), account.unit())))
                .single();
    }
}
