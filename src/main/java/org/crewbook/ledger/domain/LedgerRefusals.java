package org.crewbook.ledger.domain;

import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;

/** Every way in which this module says no. */
public final class LedgerRefusals {

    public static final String TERMS_CHANGED = "TRANSFER.TERMS_CHANGED";

    private LedgerRefusals() {}

    public static Refusal notInReview() {
        return Violation.of("REVIEW.ALREADY_DECIDED").refusal();
    }

    static Refusal alreadyReversed() {
        return Violation.of("TRANSFER.ALREADY_REVERSED").refusal();
    }

    static Refusal noFeesToCollect() {
        return Violation.of("FEES.NOT_COLLECTABLE").at("accountId").refusal();
    }

    static Refusal moneyPending(Account account) {
        return about(account, "ACCOUNT.MONEY_PENDING").at("status").refusal();
    }

    static Refusal ownerHasMoneyPending(String owner, Account account) {
        return about(account, "PERSON.MONEY_PENDING").with("name", owner).refusal();
    }

    public static Refusal accountNotFound() {
        return Refusal.notFound(Violation.of("ACCOUNT.NOT_FOUND"));
    }

    public static Refusal unknownAccount(String field) {
        return Violation.of("ACCOUNT.NOT_FOUND").at(field).refusal();
    }

    public static Refusal transferNotFound() {
        return Refusal.notFound(Violation.of("TRANSFER.NOT_FOUND"));
    }

    public static Refusal sameAccount() {
        return Violation.of("TRANSFER.SAME_ACCOUNT").at("toId").refusal();
    }

    static Violation suspended(Account account, String field) {
        return about(account, "TRANSFER.ACCOUNT_SUSPENDED").at(field);
    }

    static Violation sourceClosed(Account account, String field) {
        return about(account, "TRANSFER.SOURCE_CLOSED").at(field);
    }

    static Violation destinationClosed(Account account, String field) {
        return about(account, "TRANSFER.DESTINATION_CLOSED").at(field);
    }

    static Violation currencyMismatch(Account account, Unit offered, String field) {
        return about(account, "TRANSFER.CURRENCY_MISMATCH")
                .at(field)
                .with("currency", account.unit().code())
                .with("offered", offered.code());
    }

    static Violation insufficientFunds(Account account, Money required) {
        return about(account, "TRANSFER.INSUFFICIENT_FUNDS")
                .at("amount")
                .with("required", required)
                .with("available", account.available())
                .with("shortfall", required.minus(account.available()));
    }

    static Refusal notEmpty(Account account) {
        return about(account, "ACCOUNT.HAS_BALANCE")
                .at("status")
                .with("balance", account.balance())
                .refusal();
    }

    static Refusal ownerLeft(Account account) {
        return about(account, "ACCOUNT.OWNER_LEFT").at("status").refusal();
    }

    static Refusal ownerHasBalance(String owner, Account account) {
        return about(account, "PERSON.HAS_BALANCE")
                .with("name", owner)
                .with("balance", account.balance())
                .refusal();
    }

    private static Violation about(Account account, String code) {
        return Violation.of(code).with("account", account.name());
    }
}
