package org.crewbook.people.application;

import java.time.Clock;
import java.util.Optional;
import org.crewbook.people.domain.CommonPasswords;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PasswordHasher;
import org.crewbook.people.domain.PasswordPolicy;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.Stamp;
import org.crewbook.people.domain.Token;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.people.domain.TokenRepository;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** People change their own passwords, knowing the old one or holding a one-time link. */
@Service
public class PasswordService {

    /** A new password, from someone who knew the old one. */
    public record Replacement(Confirmed who, PasswordHash password) {}

    private final PersonRepository people;
    private final TokenRepository tokens;
    private final PasswordHasher hasher;
    private final SignInService signIns;
    private final PublicAddress address;
    private final Clock clock;
    private final CommonPasswords common;
    private final AuditLog audit;

    PasswordService(
            PersonRepository people,
            TokenRepository tokens,
            PasswordHasher hasher,
            SignInService signIns,
            PublicAddress address,
            Clock clock,
            CommonPasswords common,
            AuditLog audit) {
        this.people = people;
        this.tokens = tokens;
        this.hasher = hasher;
        this.signIns = signIns;
        this.address = address;
        this.clock = clock;
        this.common = common;
        this.audit = audit;
    }

    public PasswordHash hash(@Nullable String typed) {
        return hasher.hash(PasswordPolicy.accept(typed, common));
    }

    public Optional<PasswordHash> hashIfGiven(@Nullable String typed) {
        return Optional.ofNullable(typed).map(this::hash);
    }

    /** The slow half of changing one's own password. */
    public Replacement prepareChange(
            Actor actor, @Nullable String current, @Nullable String wanted, String clientAddress) {
        return new Replacement(signIns.confirm(actor, current, clientAddress), hash(wanted));
    }

    /** Ends every sign-in and token of theirs, and returns the identity with which to carry on. */
    @Transactional
    public Identity change(Replacement wanted) {
        return replace(wanted.who().lockIn(people), wanted.password());
    }

    /** A link for the active person with that address, if there is one. */
    @Transactional
    public Optional<String> resetLinkFor(EmailAddress email) {
        return people.findByEmailKey(email.key()).filter(Person::isActive).map(person -> {
            audit.record(null, AuditKind.LINK_ISSUED, person.details().name(), "");
            return address.of(linkFor(person, TokenPurpose.PASSWORD_RESET, true));
        });
    }

    /** Returns its path. A stranger can ask for one, so theirs must not void the others. */
    @Transactional(propagation = Propagation.MANDATORY)
    public String linkFor(Person person, TokenPurpose purpose, boolean replacing) {
        Token.Issued issued = Token.issue(purpose, person.id(), null, clock.instant());
        if (replacing) {
            tokens.revokeOthers(
                    person.id(), TokenPurpose.PASSWORD_LINKS, issued.token().id());
        }
        tokens.save(issued.token());
        return (purpose == TokenPurpose.INVITATION ? "/invitation/" : "/reset-password/") + issued.secret();
    }

    @Transactional(readOnly = true)
    public String nameForResetLink(String secret) {
        return people.findById(resetToken(secret).holder().value())
                .orElseThrow()
                .details()
                .name();
    }

    @Transactional
    public Identity reset(String secret, PasswordHash password) {
        Token link = resetToken(secret);
        Person person =
                people.lock(link.holder().value()).filter(Person::isActive).orElseThrow(PeopleRefusals::deadLink);
        if (tokens.revoke(link.id(), person.id(), link.purpose()) == 0) {
            throw PeopleRefusals.deadLink();
        }
        return replace(person, password);
    }

    private Token resetToken(String secret) {
        return TokenPurpose.PASSWORD_LINKS.stream()
                .flatMap(purpose -> tokens.findLive(Secrets.hash(secret), purpose, clock.instant()).stream())
                .findFirst()
                .orElseThrow(PeopleRefusals::deadLink);
    }

    private Identity replace(Person person, PasswordHash password) {
        person.changePassword(password, new Stamp(person.id(), clock.instant()));
        tokens.revokeAllOf(person.id());
        audit.record(
                person.asActor(), AuditKind.PASSWORD_CHANGED, person.details().name(), "");
        return Identity.of(person);
    }
}
