package org.crewbook.people.application.profile;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import org.crewbook.people.application.Confirmed;
import org.crewbook.people.application.MailThrottle;
import org.crewbook.people.application.MembershipMailer;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.Token;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.people.domain.TokenRepository;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.settings.Organisation;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What a person changes about themselves. */
@Service
public class ProfileService {
    /** Their own details. With no language, it is their browser's; with no time zone, the organisation's. */
    @Schema(name = "Profile")
    public record Own(
            String name,
            @Nullable String language,
            @Nullable String timeZone) {}

    private final PeopleService service;
    private final PersonRepository people;
    private final TokenRepository tokens;
    private final MembershipMailer mailer;
    private final MailThrottle throttle;
    private final JdbcClient jdbc;
    private final Clock clock;
    private final Outbox outbox;

    ProfileService(
            PeopleService service,
            PersonRepository people,
            TokenRepository tokens,
            MembershipMailer mailer,
            MailThrottle throttle,
            JdbcClient jdbc,
            Clock clock,
            Outbox outbox) {
        this.service = service;
        this.people = people;
        this.tokens = tokens;
        this.mailer = mailer;
        this.throttle = throttle;
        this.jdbc = jdbc;
        this.clock = clock;
        this.outbox = outbox;
    }

    public Own of(Actor actor) {
        return jdbc.sql("SELECT name, language, time_zone FROM person WHERE id = ?")
                .param(actor.id().value())
                .query(Own.class)
                .single();
    }

    @Transactional
    public Own change(Actor actor, @Nullable String name, @Nullable String language, @Nullable String timeZone) {
        service.describeSelf(
                actor.id(),
                details -> new PersonDetails(PersonDetails.NAME.accept(name), details.email(), details.role()));
        jdbc.sql("UPDATE person SET language = ?, time_zone = ? WHERE id = ?")
                .param(Fields.given(language)
                        .map(tag -> Languages.find(tag)
                                .orElseThrow(() -> Fields.invalid("language"))
                                .toLanguageTag())
                        .orElse(null))
                .param(Fields.given(timeZone)
                        .map(Organisation::zone)
                        .map(ZoneId::getId)
                        .orElse(null))
                .param(actor.id().value())
                .update();
        return of(actor);
    }

    /** Nothing changes until the link is followed. Whether the address is another member's shows only then. */
    @Transactional
    public void askForEmail(Confirmed who, @Nullable String typed, Locale language, String clientAddress) {
        EmailAddress email = EmailAddress.typed(typed).orElseThrow(() -> Fields.missing("email"));
        throttle.admit(clientAddress);
        who.lockIn(people);
        if (throttle.mayWriteTo(email, MembershipMailer.Kind.NEW_EMAIL, clientAddress)) {
            Token.Issued issued =
                    Token.issue(TokenPurpose.EMAIL_CHANGE, who.actor().id(), null, email.text(), clock.instant());
            tokens.revokeOf(who.actor().id(), TokenPurpose.EMAIL_CHANGE);
            tokens.save(issued.token());
            outbox.attribute(
                    mailer.send(
                            email.text(),
                            language,
                            MembershipMailer.Kind.NEW_EMAIL,
                            "/verify-email/" + issued.secret()),
                    who.actor().id());
        }
    }

    public String emailFor(String secret) {
        return link(secret).detail();
    }

    @Transactional
    public String confirmEmail(String secret) {
        people.lockAdmins();
        Token link = link(secret);
        tokens.revokeOf(link.holder(), TokenPurpose.EMAIL_CHANGE);
        service.describeSelf(
                link.holder(), details -> PersonDetails.typed(details.name(), link.detail(), details.role()));
        return link.detail();
    }

    private Token link(String secret) {
        return tokens.findLive(Secrets.hash(secret), TokenPurpose.EMAIL_CHANGE, clock.instant())
                .orElseThrow(PeopleRefusals::deadLink);
    }
}
