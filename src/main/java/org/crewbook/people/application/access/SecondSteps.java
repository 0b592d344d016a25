package org.crewbook.people.application.access;

import java.util.Set;
import java.util.UUID;
import org.crewbook.people.application.PersonPromoted;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.people.domain.TokenRepository;
import org.crewbook.people.domain.access.PasskeyRepository;
import org.crewbook.people.domain.access.SecondStepRepository;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.PersonId;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Which second steps a person has, and whether one is required of them. */
@Component
public class SecondSteps {
    /** Whether the settings {@code m} require a second step of the person {@code p}. */
    public static final String IS_REQUIRED = "(m.two_step_for_all OR (m.two_step_required AND p.role <> 'MEMBER'))";

    private final SecondStepRepository apps;
    private final PasskeyRepository passkeys;
    private final JdbcClient jdbc;
    private final TokenRepository tokens;

    SecondSteps(SecondStepRepository apps, PasskeyRepository passkeys, JdbcClient jdbc, TokenRepository tokens) {
        this.apps = apps;
        this.passkeys = passkeys;
        this.jdbc = jdbc;
        this.tokens = tokens;
    }

    public boolean hasAny(PersonId person) {
        return hasApp(person) || hasPasskey(person);
    }

    public boolean hasApp(PersonId person) {
        return apps.existsById(person.value());
    }

    public boolean hasPasskey(PersonId person) {
        return passkeys.existsByPersonId(person);
    }

    /** Whether a password is not enough: they use an app, or have a passkey and must have a second step. */
    public boolean followPassword(PersonId person) {
        return hasApp(person) || (hasPasskey(person) && isRequiredOf(person));
    }

    /** Whether a passkey is their only second step, and they must have one. */
    boolean needsPasskey(PersonId person) {
        return hasPasskey(person) && !hasApp(person) && isRequiredOf(person);
    }

    /** A second step may just have become required of them, and until now their password alone let a browser in. */
    @EventListener
    void on(PersonPromoted promoted) {
        if (needsPasskey(promoted.person())) {
            TokenPurpose.SIGN_INS.forEach(purpose -> tokens.revokeOf(promoted.person(), purpose));
        }
    }

    /** The same for all whom a change of the rule newly reaches, but for the browser that makes it. */
    public void changingTheRule(UUID keptSignIn, Runnable change) {
        Set<PersonId> before = whoNeedsPasskey();
        change.run();
        whoNeedsPasskey().stream()
                .filter(person -> !before.contains(person))
                .forEach(person -> tokens.revokeOthers(person, TokenPurpose.SIGN_INS, keptSignIn));
    }

    /** For someone who is about to get a second step. */
    void endWeakerSignIns(PersonId person, UUID keptSignIn) {
        if (isRequiredOf(person) && !hasAny(person)) {
            tokens.revokeOthers(
                    person,
                    Set.of(TokenPurpose.SESSION, TokenPurpose.REMEMBER_ME, TokenPurpose.API, TokenPurpose.FEED),
                    keptSignIn);
        }
    }

    void endAllSignIns(PersonId person) {
        tokens.revokeAllOf(person);
    }

    void removeAllOf(PersonId person) {
        apps.findById(person.value()).ifPresent(apps::delete);
        passkeys.findByPersonIdOrderByCreatedAt(person).forEach(passkeys::delete);
    }

    private Set<PersonId> whoNeedsPasskey() {
        return jdbc.sql("""
                        SELECT p.id FROM passkey k JOIN person p ON p.id = k.person_id CROSS JOIN membership_setting m
                        WHERE NOT EXISTS (SELECT 1 FROM second_step s WHERE s.person_id = p.id) AND\s""" + IS_REQUIRED)
                .query((row, number) -> new PersonId(Columns.uuid(row, "id")))
                .set();
    }

    private boolean isRequiredOf(PersonId person) {
        return jdbc.sql("SELECT " + IS_REQUIRED + " FROM membership_setting m, person p WHERE p.id = ?")
                .param(person.value())
                .query(Boolean.class)
                .single();
    }
}
