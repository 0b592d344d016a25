package org.crewbook.ledger.domain;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;

/** Money on its way. It is built only from steps that give exactly what they take, so it always sums to zero. */
public final class Movement {

    /** One of the ledger's own accounts, which the ledger finds and locks. */
    record BuiltIn(AccountKind kind, Unit unit) {}

    private final Map<Account, Money> accounts = new LinkedHashMap<>();
    private final Map<BuiltIn, Money> builtIn = new TreeMap<>(Comparator.comparing(BuiltIn::kind)
            .thenComparing(account -> account.unit().code()));

    private @Nullable PersonId funder;

    /** Says whose money that in escrow is. */
    public Movement fundedBy(Account from) {
        funder = from.owner();
        return this;
    }

    public Movement between(Account from, Account to, Money amount) {
        accounts.merge(from, amount.negated(), Money::plus);
        accounts.merge(to, amount, Money::plus);
        return this;
    }

    public Movement into(AccountKind kind, Account from, Money amount) {
        return outOf(kind, from, amount.negated());
    }

    public Movement outOf(AccountKind kind, Account to, Money amount) {
        if (!amount.isZero()) {
            accounts.merge(to, amount, Money::plus);
            builtIn.merge(new BuiltIn(kind, amount.unit()), amount.negated(), Money::plus);
        }
        return this;
    }

    /** The same steps, the other way. */
    public Movement reversed() {
        Movement back = new Movement();
        accounts.forEach((account, amount) -> back.accounts.put(account, amount.negated()));
        builtIn.forEach((account, amount) -> back.builtIn.put(account, amount.negated()));
        return back;
    }

    List<MoneyPosted.Side> sides() {
        return Stream.concat(
                        accounts.entrySet().stream()
                                .map(side -> AccountKind.ORDINARY.sideOf(
                                        side.getKey().owner(), side.getValue())),
                        builtIn.entrySet().stream()
                                .map(side -> side.getKey()
                                        .kind()
                                        .sideOf(
                                                side.getKey().kind() == AccountKind.ESCROW ? funder : null,
                                                side.getValue())))
                .toList();
    }

    Map<Account, Money> changes(BuiltInAccounts own) {
        Map<Account, Money> changes = new LinkedHashMap<>(accounts);
        builtIn.forEach((account, amount) -> changes.put(own.lockBuiltIn(account.kind(), account.unit()), amount));
        return changes;
    }
}
