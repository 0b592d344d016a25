package org.crewbook.ledger.domain.bank;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Money;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * One of the organisation's accounts at a bank. An only one needs no name.
 *
 * @param iban its IBAN, or the number that its statements give; empty while that is not known
 * @param balance the latest that a statement gave
 */
public record BankAccount(
        UUID id,
        String name,
        String iban,
        String currency,
        @Nullable Money balance,
        @Nullable LocalDate balanceOn) {

    public static final TextRule NAME = TextRule.line("name", 0, 80);

    /** Whose statement it is: the account with the file's number, else the one with the name, else a new one. */
    public static BankAccount recognise(List<BankAccount> inCurrency, String name, String number, String currency) {
        Optional<BankAccount> named =
                inCurrency.stream().filter(account -> account.isNamed(name)).findFirst();
        return inCurrency.stream()
                .filter(account -> account.hasNumber(number))
                .findFirst()
                .or(() -> named.filter(account -> account.iban.isEmpty() || number.isEmpty()))
                .map(account -> account.learning(number))
                .orElseGet(() -> new BankAccount(
                        UUID.randomUUID(), named.isPresent() ? number : name, number, currency, null, null));
    }

    public String label() {
        return name.isEmpty() ? iban : name;
    }

    public boolean isNamed(String typed) {
        return Folding.of(name).equals(Folding.of(typed));
    }

    public boolean hasNumber(String number) {
        return AccountNumbers.areSame(iban, number);
    }

    /** Only two IBANs can show that two records are not one account under two names. */
    public boolean couldBe(BankAccount other) {
        return !AccountNumbers.looksLikeIban(iban)
                || !AccountNumbers.looksLikeIban(other.iban)
                || hasNumber(other.iban);
    }

    private BankAccount learning(String number) {
        boolean better = iban.isEmpty() || AccountNumbers.looksLikeIban(number);
        return better ? new BankAccount(id, name, number, currency, balance, balanceOn) : this;
    }
}
