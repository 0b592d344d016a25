package org.crewbook.ledger.application.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.exchange.BackingFunds;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Unit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds the fund that a rate names. */
@Component
class RateBacking implements BackingFunds {

    private final AccountRepository accounts;
    private final JdbcClient jdbc;

    RateBacking(AccountRepository accounts, JdbcClient jdbc) {
        this.accounts = accounts;
        this.jdbc = jdbc;
    }

    @Override
    public Optional<Account> behind(Unit from, Unit to) {
        return jdbc.sql("SELECT fund_id FROM exchange_rate WHERE from_code = ? AND to_code = ?")
                .params(from.code(), to.code())
                .query(UUID.class)
                .optional()
                .flatMap(accounts::find);
    }

    @Override
    public Account lock(UUID id) {
        return accounts.lock(id).orElseThrow();
    }

    /** Locks the funds of an exchange between two accounts together with them, so that all go in order. */
    void lockWith(UUID fromId, UUID toId) {
        List<UUID> ids = new ArrayList<>(List.of(fromId, toId));
        jdbc.sql("""
                        SELECT r.fund_id FROM exchange_rate r JOIN account f ON f.currency = r.from_code JOIN account t ON t.currency = r.to_code
                        WHERE f.id IN (:both) AND t.id IN (:both) AND r.fund_id IS NOT NULL""").param("both", List.copyOf(ids)).query(row -> {
            ids.add(Columns.uuid(row, "fund_id"));
        });
        accounts.lockAll(ids);
    }
}
