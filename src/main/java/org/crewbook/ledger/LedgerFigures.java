package org.crewbook.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** What the books need to know of the ledger's balances. Its callers have checked who is asking. */
@Service
public class LedgerFigures {

    private final JdbcClient jdbc;
    private final SettingsService settings;

    LedgerFigures(JdbcClient jdbc, SettingsService settings) {
        this.jdbc = jdbc;
        this.settings = settings;
    }

    /** The organisation's active accounts. The usual one is first: that which first had money, unless it is the store's. */
    public List<Bookkeeping.Option> funds(Unit unit) {
        return jdbc.sql("""
                        SELECT a.id, a.name FROM account a
                        WHERE a.owner_id IS NULL AND a.kind = 'ORDINARY' AND a.status = 'ACTIVE' AND a.currency = ?
                        ORDER BY EXISTS (SELECT 1 FROM till t WHERE t.account_id = a.id),
                                 (SELECT e.id FROM entry e WHERE e.account_id = a.id ORDER BY e.account_id DESC, e.id LIMIT 1) NULLS LAST, a.sort_key""")
                .param(unit.code())
                .query((row, number) -> new Bookkeeping.Option(Columns.uuid(row, "id"), row.getString("name")))
                .list();
    }

    public List<Bookkeeping.Option> bankAccounts(Unit unit) {
        return jdbc.sql(
                        "SELECT id, CASE WHEN name = '' THEN number ELSE name END AS label FROM bank_account WHERE currency = ? ORDER BY label, id")
                .param(unit.code())
                .query((row, number) -> new Bookkeeping.Option(Columns.uuid(row, "id"), row.getString("label")))
                .list();
    }

    /** With what they have put into escrow, and less what they have overdrawn. */
    public Money heldByMembers(Unit unit) {
        return sum(
                "SELECT SUM(balance + in_escrow) FROM account WHERE owner_id IS NOT NULL AND currency = :currency",
                unit,
                Map.of());
    }

    /** All that has come in and not gone out again, whoever's it is. */
    public Money heldInAll(Unit unit) {
        return sum("SELECT -SUM(balance) FROM account WHERE kind = 'OUTSIDE' AND currency = :currency", unit, Map.of());
    }

    /** What members and funds hold now in every other unit. */
    public List<Money> heldOutside(Unit unit) {
        return jdbc.sql("""
                        SELECT currency, decimals, SUM(balance) AS total FROM account WHERE kind IN ('ORDINARY', 'ESCROW', 'FEES') AND currency <> ?
                        GROUP BY currency, decimals HAVING SUM(balance) <> 0 ORDER BY currency""")
                .param(unit.code())
                .query((row, number) -> Columns.money(row, "total"))
                .list();
    }

    /** By how much members' accounts were overdrawn in all, for each day on which that changed. */
    public NavigableMap<LocalDate, Money> overdrawnByDay(Unit unit) {
        ZoneId zone = settings.current().timeZone();
        Map<UUID, NavigableMap<LocalDate, Money>> changes = new HashMap<>();
        for (UUID account : jdbc.sql(
                        "SELECT id FROM account WHERE ever_overdrawn AND owner_id IS NOT NULL AND currency = ?")
                .param(unit.code())
                .query(UUID.class)
                .list()) {
            jdbc.sql(
                            "SELECT e.amount, p.booked_on, p.posted_at FROM entry e LEFT JOIN posting p ON p.id = e.posting_id WHERE e.account_id = ?")
                    .param(account)
                    .query(row -> {
                        changes.computeIfAbsent(account, first -> new TreeMap<>())
                                .merge(
                                        PostingHistory.dayOf(row, zone),
                                        new Money(row.getBigDecimal("amount"), unit),
                                        Money::plus);
                    });
        }
        NavigableMap<LocalDate, Money> overdrawn = new TreeMap<>();
        Money nothing = Money.zero(unit);
        for (NavigableMap<LocalDate, Money> ofAccount : changes.values()) {
            Money balance = nothing;
            for (Map.Entry<LocalDate, Money> day : ofAccount.entrySet()) {
                Money after = balance.plus(day.getValue());
                overdrawn.merge(day.getKey(), nothing.beyond(after).minus(nothing.beyond(balance)), Money::plus);
                balance = after;
            }
        }
        overdrawn.values().removeIf(Money::isZero);
        Money total = nothing;
        for (Map.Entry<LocalDate, Money> day : overdrawn.entrySet()) {
            total = total.plus(day.getValue());
            day.setValue(total);
        }
        return overdrawn;
    }

    /** What members owed the organisation at the end of a day: what is still owed of the charges until then, and what was paid of them later. */
    public Money owedOn(LocalDate day, Unit unit) {
        Map<String, Object> then = Map.of("day", day, "end", Columns.timestamp(settings.startOf(day.plusDays(1))));
        String charges =
                "c.currency = :currency AND c.period_on <= :day AND c.person_id IS NOT NULL AND EXISTS (SELECT 1 FROM account a WHERE a.id = c.to_id AND a.owner_id IS NULL)";
        return sum(
                        "SELECT SUM(c.amount - c.paid + c.held) FROM charge c WHERE c.status IN ('DUE', 'IN_ARREARS', 'IN_REVIEW') AND "
                                + charges,
                        unit,
                        then)
                .plus(sum("""
                        SELECT SUM(m.amount) FROM charge_payment m LEFT JOIN charge c ON c.id = m.charge_id
                        LEFT JOIN transfer t ON t.id = m.transfer_id LEFT JOIN posting p ON p.id = t.posting_id
                        WHERE (p.booked_on > :day OR (p.booked_on IS NULL AND p.posted_at >= :end)) AND\s""" + charges, unit, then));
    }

    public long countOpenBankLines(LocalDate first, LocalDate last, Unit unit) {
        return jdbc.sql("""
                        SELECT COUNT(*) FROM bank_line l WHERE l.booked_on BETWEEN ? AND ? AND l.currency = ? AND NOT l.ignored
                          AND l.amount <> COALESCE((SELECT SUM(m.amount) FROM bank_match m WHERE m.line_id = l.id), 0)""").params(first, last, unit.code()).query(Long.class).single();
    }

    private Money sum(String query, Unit unit, Map<String, Object> parameters) {
        return new Money(
                jdbc.sql(query)
                        .params(parameters)
                        .param("currency", unit.code())
                        .query(BigDecimal.class)
                        .optional()
                        .orElse(BigDecimal.ZERO),
                unit);
    }
}
