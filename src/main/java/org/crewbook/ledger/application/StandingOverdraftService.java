package org.crewbook.ledger.application;

import java.util.List;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The overdraft that every member's account in a unit has, unless it has been given a limit of its own. */
@Service
public class StandingOverdraftService {

    private final AccountRepository accounts;
    private final JdbcClient jdbc;
    private final AuditLog audit;

    StandingOverdraftService(AccountRepository accounts, JdbcClient jdbc, AuditLog audit) {
        this.accounts = accounts;
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public List<Money> all() {
        return jdbc.sql("SELECT * FROM standing_overdraft ORDER BY currency")
                .query((row, number) -> Columns.money(row, "amount"))
                .list();
    }

    public Money of(Unit unit) {
        return all().stream()
                .filter(limit -> limit.unit().equals(unit))
                .findFirst()
                .orElse(Money.zero(unit));
    }

    /** Zero ends it. Someone who has drawn more than the new limit can pay nothing until they are within it. */
    @Transactional
    public void set(Actor treasurer, Money limit) {
        treasurer.require(Role.TREASURER);
        Unit unit = limit.requireNotNegative("amount").unit();
        jdbc.sql("SELECT id FROM ledger_setting FOR UPDATE")
                .query(Integer.class)
                .single();
        jdbc.sql("DELETE FROM standing_overdraft WHERE currency = ?")
                .param(unit.code())
                .update();
        if (limit.isPositive()) {
            jdbc.sql("INSERT INTO standing_overdraft (currency, decimals, amount) VALUES (?, ?, ?)")
                    .params(unit.code(), unit.decimals(), limit.amount())
                    .update();
        }
        audit.record(treasurer, AuditKind.OVERDRAFTS, unit.code(), limit.toString());
        accounts.lockMembersIn(unit.code()).forEach(account -> account.followStanding(limit));
    }

    Account open(AccountDetails details) {
        Account account = Account.open(details);
        account.followStanding(of(details.unit()));
        return account;
    }
}
