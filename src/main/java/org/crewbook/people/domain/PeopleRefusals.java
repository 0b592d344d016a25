package org.crewbook.people.domain;

import java.time.Duration;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;

/** Every way in which this module says no. */
public final class PeopleRefusals {

    private PeopleRefusals() {}

    public static Refusal notFound() {
        return Refusal.notFound(Violation.of("PERSON.NOT_FOUND"));
    }

    public static Refusal unknown(String field) {
        return Violation.of("PERSON.NOT_FOUND").at(field).refusal();
    }

    public static Refusal wrongCredentials() {
        return Refusal.of(Refusal.Kind.UNAUTHENTICATED, Violation.of("SIGN_IN.FAILED"));
    }

    public static Refusal awaitingApproval() {
        return Refusal.of(
                Refusal.Kind.UNAUTHENTICATED, Violation.of("SIGN_IN.FAILED").with(Violation.VARIANT, "WAITING"));
    }

    public static Refusal deactivated() {
        return Refusal.of(
                Refusal.Kind.UNAUTHENTICATED, Violation.of("SIGN_IN.FAILED").with(Violation.VARIANT, "DEACTIVATED"));
    }

    public static Refusal tooManyAttempts(Duration wait) {
        return Refusal.of(
                Refusal.Kind.TOO_OFTEN, Violation.of("SIGN_IN.TOO_OFTEN").with("seconds", wait.toSeconds() + 1));
    }

    public static Refusal wrongCurrentPassword() {
        return Violation.of("PASSWORD.WRONG").at("currentPassword").refusal();
    }

    public static Refusal deadLink() {
        return Refusal.of(Refusal.Kind.NOT_FOUND, Violation.of("LINK.INVALID"));
    }

    public static Refusal tokenNotFound() {
        return Refusal.notFound(Violation.of("TOKEN.NOT_FOUND"));
    }

    static Refusal emailTaken(EmailAddress email) {
        return Violation.of("PERSON.EMAIL_TAKEN")
                .at("email")
                .with("email", email.text())
                .refusal();
    }

    public static Refusal numberTaken(String number, String holder) {
        return Violation.of("PERSON.NUMBER_TAKEN")
                .at("number")
                .with("number", number)
                .with("name", holder)
                .refusal();
    }

    static Refusal notAnEmail() {
        return Violation.of("PERSON.EMAIL_INVALID").at("email").refusal();
    }

    static Refusal loginNeedsEmail() {
        return Violation.of("PERSON.EMAIL_NEEDED").at("email").refusal();
    }

    static Refusal lastAdmin(String name) {
        return Violation.of("PERSON.LAST_ADMIN").with("name", name).refusal();
    }

    static Refusal weakPassword() {
        return Violation.of("PASSWORD.TOO_WEAK").at("password").refusal();
    }
}
