package org.crewbook.people.application;

import java.util.Optional;
import org.crewbook.people.application.access.SignInLog;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PasswordHasher;
import org.crewbook.people.domain.PasswordPolicy;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.joining.RegistrationRepository;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Finds out who someone is, from a password or a token. */
@Service
public class SignInService {

    private static final TextRule EMAIL = TextRule.line("email", 1, EmailAddress.TEXT.maximum());

    private final PersonRepository people;
    private final RegistrationRepository registrations;
    private final PasswordHasher hasher;
    private final SignInThrottle throttle;
    private final SignInLog log;
    private final PlatformTransactionManager transactions;

    SignInService(
            PersonRepository people,
            RegistrationRepository registrations,
            PasswordHasher hasher,
            SignInThrottle throttle,
            SignInLog log,
            PlatformTransactionManager transactions) {
        this.people = people;
        this.registrations = registrations;
        this.hasher = hasher;
        this.throttle = throttle;
        this.log = log;
        this.transactions = transactions;
    }

    /** The refusal is the same whether the address is unknown or the password wrong. Only the right password learns more. */
    public Identity byPassword(@Nullable String email, @Nullable String password, String clientAddress) {
        String account = new EmailAddress(EMAIL.accept(email)).key();
        return check(account, Fields.required("password", password), clientAddress)
                .orElseThrow(PeopleRefusals::wrongCredentials);
    }

    /** Asks someone who is signed in for their password again. */
    public Confirmed confirm(Actor actor, @Nullable String password, String clientAddress) {
        String typed = Fields.required("currentPassword", password);
        Optional<Identity> confirmed = people.findById(actor.id().value())
                .flatMap(person -> person.details().email())
                .flatMap(email -> check(email.key(), typed, clientAddress));
        if (confirmed.isEmpty()) {
            throw PeopleRefusals.wrongCurrentPassword();
        }
        return new Confirmed(actor, confirmed.get());
    }

    /** Asks someone who has registered for the password that they chose. */
    public void requireChosen(PasswordHash chosen, @Nullable String password, String clientAddress) {
        String typed = Fields.required("password", password);
        if (throttle.attempt(
                        chosen.encoded(),
                        clientAddress,
                        () -> Optional.of(chosen)
                                .filter(hash ->
                                        PasswordPolicy.couldBeOne(typed) && hasher.matches(typed, Optional.of(hash))))
                .isEmpty()) {
            throw Violation.of("REGISTRATION.OTHER_PASSWORD").at("password").refusal();
        }
    }

    private Optional<Identity> check(String account, String password, String clientAddress) {
        return throttle.attempt(account, clientAddress, () -> {
            Optional<Person> person = people.findByEmailKey(account);
            // Only a verified request counts: anyone could register an address, and learn here whether it was free.
            Optional<PasswordHash> hash = person.isPresent()
                    ? person.get().password()
                    : registrations
                            .findFirstByEmailKeyAndLinkHashIsNull(account)
                            .flatMap(waiting -> waiting.applicant().password());
            boolean right = PasswordPolicy.couldBeOne(password) && hasher.matches(password, hash);
            if (right && person.filter(Person::isActive).isEmpty()) {
                throw person.isEmpty() ? PeopleRefusals.awaitingApproval() : PeopleRefusals.deactivated();
            }
            if (right) {
                strengthen(person.orElseThrow(), password);
            } else {
                // What was typed as the address may be a password, so only a member's name is kept.
                log.noteFailure(person.map(known -> known.details().name()).orElse(""), clientAddress);
            }
            return person.filter(known -> right).map(Identity::of);
        });
    }

    private void strengthen(Person person, String password) {
        person.password().filter(PasswordHash::isLegacy).ifPresent(old -> {
            PasswordHash stronger = hasher.hash(password);
            new TransactionTemplate(transactions)
                    .executeWithoutResult(
                            status -> people.rehash(person.id().value(), old.encoded(), stronger.encoded()));
        });
    }
}
