package org.crewbook.ledger.application.transfer;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.policy.RuleBook;
import org.crewbook.ledger.domain.policy.TransferRules;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer sets the limits, review amount and fee of each unit. Anyone may read them. */
@Service
public class RuleService implements RuleBook {

    private final JdbcClient jdbc;
    private final SettingsService settings;
    private final AuditLog audit;

    RuleService(JdbcClient jdbc, SettingsService settings, AuditLog audit) {
        this.jdbc = jdbc;
        this.settings = settings;
        this.audit = audit;
    }

    @Override
    public TransferRules rulesOf(Unit unit) {
        return jdbc.sql("SELECT * FROM transfer_rule WHERE currency = ?")
                .param(unit.code())
                .query((row, number) -> new TransferRules(
                        unit,
                        amount(row, "single_limit", unit),
                        amount(row, "daily_limit", unit),
                        amount(row, "monthly_limit", unit),
                        amount(row, "review_above", unit),
                        amount(row, "fee_fixed", unit),
                        Optional.ofNullable(row.getBigDecimal("fee_percent"))
                                .map(percent -> new BigDecimal(
                                        percent.stripTrailingZeros().toPlainString()))))
                .optional()
                .orElseGet(() -> TransferRules.none(unit));
    }

    /** The units in which there are accounts or rules, and the organisation's own. */
    public List<String> unitsInUse() {
        return jdbc.sql(
                        "SELECT currency FROM account UNION SELECT currency FROM transfer_rule UNION SELECT currency FROM organisation UNION SELECT code FROM own_unit ORDER BY 1")
                .query((row, number) -> row.getString(1))
                .list();
    }

    @Transactional
    public void change(Actor actor, TransferRules rules) {
        actor.require(Role.TREASURER);
        settings.lock();
        jdbc.sql("DELETE FROM transfer_rule WHERE currency = ?")
                .param(rules.unit().code())
                .update();
        JdbcClient.StatementSpec insert = jdbc.sql("""
                INSERT INTO transfer_rule (currency, single_limit, daily_limit, monthly_limit, review_above, fee_fixed, fee_percent)
                VALUES (?, ?, ?, ?, ?, ?, ?)""").param(rules.unit().code());
        Stream.of(rules.singleLimit(), rules.dailyLimit(), rules.monthlyLimit(), rules.reviewAbove(), rules.feeFixed())
                .forEach(rule -> insert.param(rule.map(Money::amount).orElse(null)));
        insert.param(rules.feePercent().orElse(null)).update();
        audit.record(actor, AuditKind.TRANSFER_RULES, rules.unit().code(), rules);
    }

    private static Optional<Money> amount(ResultSet row, String column, Unit unit) throws SQLException {
        return Optional.ofNullable(row.getBigDecimal(column)).map(amount -> new Money(amount, unit));
    }
}
