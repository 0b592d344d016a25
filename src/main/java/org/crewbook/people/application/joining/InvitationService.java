package org.crewbook.people.application.joining;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.crewbook.people.Addressee;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.mail.OutgoingMail;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Invites many people at once. */
@Service
public class InvitationService {

    /** Who of some people can be invited, and why the others cannot. */
    public record Invitees(List<PersonName> invited, List<PersonName> withLogin, List<PersonName> unreachable) {}

    private final Audiences audiences;
    private final PasswordLinkService links;
    private final Outbox outbox;
    private final JdbcClient jdbc;
    private final EntityManager entities;

    InvitationService(
            Audiences audiences, PasswordLinkService links, Outbox outbox, JdbcClient jdbc, EntityManager entities) {
        this.audiences = audiences;
        this.links = links;
        this.outbox = outbox;
        this.jdbc = jdbc;
        this.entities = entities;
    }

    public Invitees preview(Actor actor, Audience audience) {
        actor.require(Role.ADMIN);
        Set<UUID> logins = jdbc.sql("SELECT id FROM person WHERE password_hash IS NOT NULL")
                .query(UUID.class)
                .set();
        Invitees invitees = new Invitees(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Addressee person : audiences.peopleIn(audience)) {
            if (logins.contains(person.id().value())) {
                invitees.withLogin().add(person.person());
            } else {
                (person.isReachable() ? invitees.invited() : invitees.unreachable()).add(person.person());
            }
        }
        return invitees;
    }

    /** Their links go only by mail, so there has to be a mail server. */
    @Transactional
    public Invitees invite(Actor actor, Audience audience, Locale language) {
        Invitees invitees = preview(actor, audience);
        if (!outbox.hasServer()) {
            throw Violation.of("MAIL.NO_SERVER").refusal();
        }
        for (PersonName person : invitees.invited()) {
            links.issue(actor, person.id(), language, OutgoingMail.Options.BULK);
            entities.flush();
            entities.clear();
        }
        return invitees;
    }
}
