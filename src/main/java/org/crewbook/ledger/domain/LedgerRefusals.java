package org.crewbook.ledger.domain;

import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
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
        return Violation.of("FEES.NOT_COLLECTABLE").about(Subject.ACCOUNT).refusal();
    }

    static Refusal moneyPending(Account account) {
        return naming(account, "ACCOUNT.MONEY_PENDING").at("status").refusal();
    }

    static Refusal ownerHasMoneyPending(String owner, Account account) {
        return naming(account, "PERSON.MONEY_PENDING").with("name", owner).refusal();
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
        return Violation.of("TRANSFER.SAME_ACCOUNT").about(Subject.PAYEE).refusal();
    }

    static Violation suspended(Account account, Subject subject) {
        return naming(account, "TRANSFER.ACCOUNT_SUSPENDED").about(subject);
    }

    static Violation sourceClosed(Account account, Subject subject) {
        return naming(account, "TRANSFER.SOURCE_CLOSED").about(subject);
    }

    static Violation destinationClosed(Account account, Subject subject) {
        return naming(account, "TRANSFER.DESTINATION_CLOSED").about(subject);
    }

    static Violation currencyMismatch(Account account, Unit offered, Subject subject) {
        return naming(account, "TRANSFER.CURRENCY_MISMATCH")
                .about(subject)
                .with("currency", account.unit().code())
                .with("offered", offered.code());
    }

    static Violation insufficientFunds(Account account, Money required) {
        return naming(account, "TRANSFER.INSUFFICIENT_FUNDS")
                .about(Subject.AMOUNT)
                .with("required", required)
                .with("available", account.available())
                .with("shortfall", required.minus(account.available()));
    }

    static Refusal notEmpty(Account account) {
        return naming(account, "ACCOUNT.HAS_BALANCE")
                .at("status")
                .with("balance", account.balance())
                .refusal();
    }

    static Refusal ownerLeft(Account account) {
        return naming(account, "ACCOUNT.OWNER_LEFT").at("status").refusal();
    }

    static Refusal ownerHasBalance(String owner, Account account) {
        return naming(account, "PERSON.HAS_BALANCE")
                .with("name", owner)
                .with("balance", account.balance())
                .refusal();
    }

    private static Violation naming(Account account, String code) {
        return Violation.of(code).with("account", account.name());
    }
}
