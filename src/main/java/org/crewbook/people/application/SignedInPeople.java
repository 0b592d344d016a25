package org.crewbook.people.application;

import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.application.access.SecondSteps;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads afresh whom a sign-in or a token stands for, and with what rights. */
@Service
public class SignedInPeople {
    /** Whoever lacks a second step that is required of them is a member until they have one. */
    private static final String QUERY = """
            SELECT p.name, p.role, p.language, p.time_zone, m.two_step_for_all,
                (%s
                    AND NOT EXISTS (SELECT 1 FROM second_step s WHERE s.person_id = p.id)
                    AND NOT EXISTS (SELECT 1 FROM passkey k WHERE k.person_id = p.id)) AS owes
            FROM person p LEFT JOIN membership_setting m ON m.id = 1
            WHERE p.id = ? AND p.status = 'ACTIVE' AND p.sign_in_epoch = ?
                AND (? OR EXISTS (SELECT 1 FROM token t WHERE t.id = ? AND (t.expires_at IS NULL OR t.expires_at > ?)))""".formatted(SecondSteps.IS_REQUIRED);

    private final JdbcClient jdbc;
    private final SignInRecorder recorder;
    private final Clock clock;

    SignedInPeople(JdbcClient jdbc, SignInRecorder recorder, Clock clock) {
        this.jdbc = jdbc;
        this.recorder = recorder;
        this.clock = clock;
    }

    public Optional<SignedIn> current(Identity identity) {
        UUID signIn = Objects.requireNonNull(identity.signIn());
        return jdbc.sql(QUERY)
                .params(
                        identity.person().value(),
                        identity.epoch(),
                        recorder.isStillToRecord(signIn),
                        signIn,
                        Columns.timestamp(clock.instant()))
                .query((row, number) -> {
                    boolean owes = row.getBoolean("owes");
                    Role role = owes ? Role.MEMBER : Role.valueOf(row.getString("role"));
                    return new SignedIn(
                            new Actor(identity.person(), row.getString("name"), role),
                            row.getString("language"),
                            row.getString("time_zone"),
                            owes,
                            owes && row.getBoolean("two_step_for_all"));
                })
                .optional();
    }
}
