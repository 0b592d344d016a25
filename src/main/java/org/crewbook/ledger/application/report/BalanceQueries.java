package org.crewbook.ledger.application.report;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.domain.AccountKind;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Every account's balance at the end of a day, the ledger's own included, so that each unit sums to zero. */
@Service
public class BalanceQueries {

    /** An account's balance. A built-in account has no name. */
    @Schema(name = "Balance")
    public record Line(AccountKind kind, AccountName account, Money balance) {}

    private final JdbcClient jdbc;
    private final SettingsService settings;

    BalanceQueries(JdbcClient jdbc, SettingsService settings) {
        this.jdbc = jdbc;
        this.settings = settings;
    }

    /**
     * By unit; within one, the organisation's accounts, then people's, then the built-in ones. Empty ones are left out. They are worked
     * back from the balances now, since most days that are asked for are recent.
     */
    public List<Line> on(Actor actor, LocalDate day) {
        actor.require(Role.TREASURER);
        return jdbc.sql("SELECT a.kind, a.currency, a.decimals, total.balance, " + AccountName.columns("a") + """
                          FROM (SELECT account_id, SUM(amount) AS balance FROM (
                                 SELECT id AS account_id, balance AS amount FROM account
                                 UNION ALL SELECT e.account_id, -e.amount FROM posting p LEFT JOIN entry e ON e.posting_id = p.id WHERE p.booked_on > ?
                                 UNION ALL SELECT e.account_id, -e.amount FROM posting p LEFT JOIN entry e ON e.posting_id = p.id
                                           WHERE p.booked_on IS NULL AND p.posted_at >= ?) parts GROUP BY account_id) total
                         LEFT JOIN account a ON a.id = total.account_id"""
                        + AccountName.ownerJoin("a") + """
                        WHERE total.balance <> 0
                        ORDER BY a.currency, a.kind <> 'ORDINARY', a_owner.sort_key NULLS FIRST, a.sort_key, a.kind""")
                .params(day, Columns.timestamp(settings.startOf(day.plusDays(1))))
                .query((row, number) -> new Line(
                        AccountKind.valueOf(row.getString("kind")),
                        AccountName.read(row, "a"),
                        Columns.money(row, "balance")))
                .list();
    }
}
