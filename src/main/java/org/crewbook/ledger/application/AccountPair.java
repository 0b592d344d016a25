package org.crewbook.ledger.application;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.LedgerRefusals;

/** The two ends of a payment. */
public record AccountPair(Account from, Account to) {

    /** Locks both with one statement, in id order. */
    public static AccountPair lock(AccountRepository accounts, UUID fromId, UUID toId) {
        return among(accounts.lockBoth(fromId, toId), fromId, toId);
    }

    public static AccountPair read(AccountRepository accounts, UUID fromId, UUID toId) {
        return among(
                Stream.of(fromId, toId)
                        .map(accounts::find)
                        .flatMap(Optional::stream)
                        .toList(),
                fromId,
                toId);
    }

    private static AccountPair among(List<Account> found, UUID fromId, UUID toId) {
        return new AccountPair(pick(found, fromId, "fromId"), pick(found, toId, "toId"));
    }

    private static Account pick(List<Account> found, UUID id, String field) {
        return found.stream()
                .filter(account -> account.id().equals(id))
                .findFirst()
                .orElseThrow(() -> LedgerRefusals.unknownAccount(field));
    }
}
