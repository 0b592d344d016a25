package org.crewbook.ledger.domain;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.springframework.test.util.ReflectionTestUtils;

/** A ledger kept in memory, for testing the domain without Spring. */
public final class Books {

    public static final Memo MEMO = new Memo(PersonId.random(), Instant.EPOCH, "");

    public final List<Posting> postings = new ArrayList<>();
    public final Ledger ledger = new Ledger(posting -> {
        ReflectionTestUtils.setField(posting, "id", UUID.randomUUID());
        postings.add(posting);
        return posting;
    });

    public static Money money(String amount, String currency) {
        return Money.parse("amount", amount, Unit.currency("currency", currency));
    }

    public static Money usd(String amount) {
        return money(amount, "USD");
    }

    public Account accountWith(Money balance) {
        Account account = Account.open(new AccountDetails("Tab", balance.unit(), null));
        if (balance.isPositive()) {
            ledger.post(
                    PostingKind.DEPOSIT,
                    Account.open(new AccountDetails("Outside", balance.unit(), null)),
                    account,
                    balance,
                    MEMO);
        }
        return account;
    }
}
