package org.crewbook.ledger.application.bank;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.domain.bank.AccountNumbers;
import org.crewbook.ledger.domain.bank.BankAccount;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.iban4j.IbanUtil;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The organisation's bank accounts. Importing a statement adds its account, so most need only a better name. */
@Service
public class BankAccountService {

    private static final RowMapper<BankAccount> ACCOUNT = (row, number) -> new BankAccount(
            Columns.uuid(row, "id"),
            row.getString("name"),
            row.getString("number"),
            row.getString("currency"),
            Columns.optionalMoney(row, "balance"),
            row.getObject("balance_on", LocalDate.class));

    private final JdbcClient jdbc;
    private final ReconciliationLock lock;

    BankAccountService(JdbcClient jdbc, ReconciliationLock lock) {
        this.jdbc = jdbc;
        this.lock = lock;
    }

    public List<BankAccount> list(Actor actor) {
        actor.require(Role.TREASURER);
        return jdbc.sql("SELECT * FROM bank_account ORDER BY currency, name, id")
                .query(ACCOUNT)
                .list();
    }

    public BankAccount get(Actor actor, UUID id) {
        return list(actor).stream()
                .filter(account -> account.id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    @Transactional
    public BankAccount add(Actor actor, @Nullable String name, @Nullable String iban, Unit unit) {
        lock.take(actor);
        return saveTyped(new BankAccount(UUID.randomUUID(), "", "", unit.code(), null, null), name, iban, unit);
    }

    @Transactional
    public BankAccount change(Actor actor, UUID id, @Nullable String name, @Nullable String iban) {
        lock.take(actor);
        BankAccount account = get(actor, id);
        return saveTyped(
                account,
                name,
                iban,
                jdbc.sql("SELECT currency, decimals FROM bank_account WHERE id = ?")
                        .param(id)
                        .query((row, number) -> Columns.unit(row))
                        .single());
    }

    @Transactional
    public void remove(Actor actor, UUID id) {
        lock.take(actor);
        if (jdbc.sql(
                                "DELETE FROM bank_account WHERE id = :id AND NOT EXISTS (SELECT 1 FROM bank_line WHERE bank_account_id = :id)")
                        .param("id", get(actor, id).id())
                        .update()
                == 0) {
            throw Violation.of("BANK.ACCOUNT_HAS_LINES").refusal();
        }
    }

    List<BankAccount> in(String currency) {
        return jdbc.sql("SELECT * FROM bank_account WHERE currency = ? ORDER BY name, id")
                .param(currency)
                .query(ACCOUNT)
                .list();
    }

    void save(BankAccount account, Unit unit) {
        if (jdbc.sql("UPDATE bank_account SET name = ?, number = ? WHERE id = ?")
                        .params(account.name(), account.iban(), account.id())
                        .update()
                == 0) {
            jdbc.sql("INSERT INTO bank_account (id, name, number, currency, decimals) VALUES (?, ?, ?, ?, ?)")
                    .params(account.id(), account.name(), account.iban(), unit.code(), unit.decimals())
                    .update();
        }
    }

    void noteClosing(UUID id, Findings.Closing closing) {
        jdbc.sql(
                        "UPDATE bank_account SET balance = ?, balance_on = ? WHERE id = ? AND (balance_on IS NULL OR balance_on <= ?)")
                .params(closing.balance().amount(), closing.date(), id, closing.date())
                .update();
    }

    void forgetClosing(UUID id) {
        jdbc.sql("UPDATE bank_account SET balance = NULL, balance_on = NULL WHERE id = ?")
                .param(id)
                .update();
    }

    private BankAccount saveTyped(
            BankAccount account, @Nullable String typedName, @Nullable String typedNumber, Unit unit) {
        String name = BankAccount.NAME.accept(typedName);
        String number = AccountNumbers.compact(
                TextRule.line("iban", 0, 2 * AccountNumbers.LONGEST).accept(typedNumber));
        if (!number.equals(account.iban()) && number.matches("[A-Z]{2}\\d\\d.*") && !IbanUtil.isValid(number)) {
            throw Violation.of("BANK_DETAILS.IBAN_INVALID").at("iban").refusal();
        }
        for (BankAccount other : in(unit.code())) {
            if (!other.id().equals(account.id()) && (other.isNamed(name) || other.hasNumber(number))) {
                throw Violation.of("BANK.ACCOUNT_TAKEN")
                        .at(other.isNamed(name) ? "name" : "iban")
                        .refusal();
            }
        }
        BankAccount changed =
                new BankAccount(account.id(), name, number, unit.code(), account.balance(), account.balanceOn());
        save(changed, unit);
        return changed;
    }
}
