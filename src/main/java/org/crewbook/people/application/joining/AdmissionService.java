package org.crewbook.people.application.joining;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.JoinRequested;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.MailThrottle;
import org.crewbook.people.application.MembershipMailer;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.joining.Joining;
import org.crewbook.people.domain.joining.Registration;
import org.crewbook.people.domain.joining.RegistrationService;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes people from the public form to the roster. */
@Service
public class AdmissionService implements Job, PendingDecisions {
    /** Someone whose address is verified, and who waits for an admin. */
    @Schema(name = "Registration")
    public record Applicant(UUID id, String name, String email) {}

    private static final Listing.Source<Applicant> WAITING = new Listing.Source<>(
            "r.id, r.name, r.email",
            "registration r",
            "",
            (row, number) -> new Applicant(Columns.uuid(row, "id"), row.getString("name"), row.getString("email")));

    private final RegistrationService service;
    private final MembershipRules rules;
    private final PeopleService people;
    private final MembershipMailer mailer;
    private final MailThrottle throttle;
    private final JdbcClient jdbc;
    private final ApplicationEventPublisher events;

    AdmissionService(
            RegistrationService service,
            MembershipRules rules,
            PeopleService people,
            MembershipMailer mailer,
            MailThrottle throttle,
            JdbcClient jdbc,
            ApplicationEventPublisher events) {
        this.service = service;
        this.rules = rules;
        this.people = people;
        this.mailer = mailer;
        this.throttle = throttle;
        this.jdbc = jdbc;
        this.events = events;
    }

    /** The slow half of registering. It takes as long for a member's address as for any other. */
    public NewPerson prepare(
            @Nullable String name, @Nullable String email, @Nullable String password, String clientAddress) {
        throttle.admit(clientAddress);
        return people.prepare(name, Fields.filled("email", email), Role.MEMBER, Fields.required("password", password));
    }

    /** Only the owner of the address learns whether it was in use. */
    @Transactional
    public void register(NewPerson applicant, Locale language, String clientAddress) {
        Optional<String> secret = service.register(rules.current().joining(), applicant, language);
        EmailAddress email = applicant.details().email().orElseThrow();
        if (throttle.mayWriteTo(email, MembershipMailer.Kind.VERIFY, clientAddress)) {
            mailer.send(
                    email.text(),
                    language,
                    secret.isPresent() ? MembershipMailer.Kind.VERIFY : MembershipMailer.Kind.ALREADY_MEMBER,
                    secret.map(link -> "/register/" + link).orElse("/forgot-password"));
        }
    }

    /** The password that goes with a link. Asking for it again stops a stranger registering someone else's address for themselves. */
    public PasswordHash passwordFor(String secret) {
        return service.awaiting(secret).applicant().password().orElseThrow();
    }

    /** Their identity if they are a member now; nothing if they must wait. */
    @Transactional
    public Optional<Identity> verify(String secret) {
        Joining joining = rules.current().joining();
        Registration registration = service.verify(joining, secret);
        if (joining == Joining.OPEN) {
            return Optional.of(admit(service.close(registration.id()), null));
        }
        events.publishEvent(new JoinRequested());
        return Optional.empty();
    }

    public Page<Applicant> waiting(Actor actor, Paging paging) {
        actor.require(Role.ADMIN);
        return WAITING.in(jdbc).where("r.link_hash IS NULL").page(ListOrder.oldestFirst("r.position"), paging);
    }

    @Override
    public List<Pending> pendingFor(Actor reader, Wording wording) {
        long count = reader.isAdmin() ? waiting(reader, Paging.first()).total() : 0;
        return List.of(Pending.of(wording, "home.pending.joining", count, "/settings/membership"));
    }

    @Transactional
    public PersonId approve(Actor actor, UUID id) {
        actor.require(Role.ADMIN);
        return admit(service.close(id), actor).person();
    }

    @Transactional
    public void decline(Actor actor, UUID id) {
        actor.require(Role.ADMIN);
        Registration registration = service.close(id);
        mailer.send(registration.email().text(), registration.language(), MembershipMailer.Kind.DECLINED, "/login");
    }

    @Override
    public String name() {
        return "forget-old-registrations";
    }

    @Override
    @Transactional
    public void run() {
        service.forgetExpired();
    }

    private Identity admit(Registration registration, @Nullable Actor approver) {
        Identity member = people.addRegistered(registration.applicant(), approver);
        people.noteBrowserLanguage(member.person(), registration.language());
        mailer.send(member.person(), MembershipMailer.Kind.WELCOME, "/");
        return member;
    }
}
