package org.crewbook.people.application;

import java.time.Clock;
import java.util.Optional;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PasswordHasher;
import org.crewbook.people.domain.PasswordPolicy;
import org.crewbook.people.domain.People;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Listing;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Finds out who someone is, from a password, a sign-in that is under way, or a token. */
@Service
public class SignIns {

    private static final TextRule EMAIL = TextRule.line("email", 1, EmailAddress.TEXT.maximum());

    private static final Listing.Source<SignedIn> SIGNED_IN = new Listing.Source<>(
            "p.id, p.name, p.role, p.language",
            "person p",
            "",
            (row, number) -> new SignedIn(
                    new Actor(
                            new PersonId(Columns.uuid(row, "id")),
                            row.getString("name"),
                            Role.valueOf(row.getString("role"))),
                    row.getString("language")));

    private final People people;
    private final PasswordHasher hasher;
    private final SignInThrottle throttle;
    private final JdbcClient jdbc;
    private final Clock clock;

    SignIns(People people, PasswordHasher hasher, SignInThrottle throttle, JdbcClient jdbc, Clock clock) {
        this.people = people;
        this.hasher = hasher;
        this.throttle = throttle;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** The refusal is the same whether the address is unknown, the password wrong or the person inactive. */
    public Identity byPassword(@Nullable String email, @Nullable String password, String clientAddress) {
        String account = new EmailAddress(EMAIL.accept(email)).key();
        return check(account, Fields.required("password", password), clientAddress)
                .orElseThrow(PeopleRefusals::wrongCredentials);
    }

    public Optional<SignedIn> current(Identity identity) {
        return active().where("p.id = :id", "id", identity.person())
                .where("p.sign_in_epoch = :epoch", "epoch", identity.epoch())
                .one();
    }

    public Optional<Identity> byToken(String secret, TokenPurpose purpose) {
        return jdbc.sql("""
                        SELECT p.id, p.sign_in_epoch FROM token t JOIN person p ON p.id = t.holder_id
                        WHERE t.hash = ? AND t.purpose = ? AND (t.expires_at IS NULL OR t.expires_at > ?)""")
                .params(Secrets.hash(secret), purpose.name(), Columns.timestamp(clock.instant()))
                .query((row, number) ->
                        new Identity(new PersonId(Columns.uuid(row, "id")), row.getInt("sign_in_epoch")))
                .optional();
    }

    /** Asks someone who is signed in for their password again. */
    void confirm(Actor actor, @Nullable String password, String clientAddress) {
        String typed = Fields.required("currentPassword", password);
        Optional<Identity> confirmed = people.findById(actor.id().value())
                .flatMap(person -> person.details().email())
                .flatMap(email -> check(email.key(), typed, clientAddress));
        if (confirmed.isEmpty()) {
            throw PeopleRefusals.wrongCurrentPassword();
        }
    }

    private Optional<Identity> check(String account, String password, String clientAddress) {
        return throttle.attempt(account, clientAddress, () -> {
            Optional<Person> person = people.findByEmailKey(account).filter(Person::canSignIn);
            boolean right =
                    PasswordPolicy.couldBeOne(password) && hasher.matches(password, person.flatMap(Person::password));
            return person.filter(known -> right).map(Identity::of);
        });
    }

    private Listing<SignedIn> active() {
        return SIGNED_IN.in(jdbc).where("p.status = 'ACTIVE'");
    }
}
