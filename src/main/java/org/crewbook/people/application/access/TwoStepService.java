package org.crewbook.people.application.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.media.Schema;
import java.net.URLEncoder;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.crewbook.people.PersonRemoved;
import org.crewbook.people.SignInChanged;
import org.crewbook.people.application.Confirmed;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.SignInThrottle;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.access.Authenticator;
import org.crewbook.people.domain.access.SecondStep;
import org.crewbook.people.domain.access.SecondStepRepository;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Turns two-step sign-in on and off, and checks its codes. */
@Service
public class TwoStepService {
    /** Whether it is on for someone. */
    @Schema(name = "TwoStep")
    public record Standing(boolean on, int recoveryCodesLeft) {}

    /**
     * What to put into an app. Nothing is kept until a code shows that it was.
     *
     * @param uri what a QR code holds
     */
    @Schema(name = "TwoStepOffer")
    public record Offer(String secret, String uri) {}

    /** The identity with which to carry on, and the codes that are shown only now. */
    public record TurnedOn(Identity identity, List<String> recoveryCodes) {}

    private final SecondStepRepository steps;
    private final Authenticator app;
    private final PersonRepository people;
    private final SecondSteps all;
    private final SignInThrottle throttle;
    private final ApplicationEventPublisher events;
    private final AuditLog audit;
    private final Clock clock;

    TwoStepService(
            SecondStepRepository steps,
            Authenticator app,
            SecondSteps all,
            PersonRepository people,
            SignInThrottle throttle,
            ApplicationEventPublisher events,
            AuditLog audit,
            Clock clock) {
        this.steps = steps;
        this.app = app;
        this.people = people;
        this.all = all;
        this.throttle = throttle;
        this.events = events;
        this.audit = audit;
        this.clock = clock;
    }

    public Standing of(PersonId person) {
        return steps.findById(person.value())
                .map(step -> new Standing(true, step.recoveryCodesLeft()))
                .orElse(new Standing(false, 0));
    }

    /** With the secret of a form that was refused, or else a new one. */
    public Offer offer(Actor actor, String organisation, @Nullable String again) {
        String secret = Fields.given(again).orElseGet(app::newSecret);
        String issuer =
                encoded(TextRule.line("issuer", 0, 40).shorten(organisation).replace(':', ' '));
        return new Offer(
                secret,
                "otpauth://totp/" + issuer + ":" + encoded(actor.name().replace(':', ' ')) + "?secret="
                        + encoded(TextRule.line("secret", 0, 64).shorten(secret)) + "&issuer=" + issuer);
    }

    /** What was signed in with a password alone ends now. */
    @Transactional
    public TurnedOn turnOn(Confirmed who, @Nullable String secret, @Nullable String code) {
        Person person = who.lockIn(people);
        if (steps.existsById(person.id().value())) {
            throw Violation.of("TWO_STEP.ALREADY_ON").refusal();
        }
        List<String> recovery = app.newRecoveryCodes();
        SecondStep step = new SecondStep(person.id(), Fields.filled("secret", secret), recovery);
        if (!step.spend(Fields.filled("code", code), app, clock.instant())) {
            throw wrongCode().refusal();
        }
        steps.save(step);
        person.endSignIns();
        all.endAllSignIns(person.id());
        audit.record(who.actor(), AuditKind.TWO_STEP_ON, who.actor().name(), "");
        return new TurnedOn(Identity.of(person), recovery);
    }

    @Transactional
    public void turnOff(Confirmed who, @Nullable String code) {
        Person person = who.lockIn(people);
        if (!spend(Identity.of(person), Fields.filled("code", code))) {
            throw wrongCode().refusal();
        }
        steps.findById(person.id().value()).ifPresent(steps::delete);
        audit.record(who.actor(), AuditKind.TWO_STEP_OFF, person.details().name(), "");
    }

    /** The old codes stop working. */
    @Transactional
    public List<String> renewRecoveryCodes(Confirmed who, @Nullable String code) {
        Person person = who.lockIn(people);
        if (!spend(Identity.of(person), Fields.filled("code", code))) {
            throw wrongCode().refusal();
        }
        List<String> recovery = app.newRecoveryCodes();
        steps.findById(person.id().value()).orElseThrow().replaceRecoveryCodes(recovery);
        audit.record(who.actor(), AuditKind.RECOVERY_CODES, who.actor().name(), "");
        return recovery;
    }

    /** For someone who has lost their phone and their codes. Their passkeys go too. An admin cannot skip the code for their own. */
    @Transactional
    public void reset(Actor actor, PersonId id) {
        actor.require(Role.ADMIN);
        if (actor.is(id)) {
            throw Violation.of("TWO_STEP.NOT_OWN").refusal();
        }
        reset(actor, lock(id));
    }

    /** For the operator. Returns whether there is such a person. */
    @Transactional
    public boolean resetFor(EmailAddress email) {
        Optional<Person> person = people.findByEmailKey(email.key());
        person.ifPresent(known -> reset(null, known));
        return person.isPresent();
    }

    /** Passes someone who has no second step. */
    @Transactional
    public void require(Identity identity, @Nullable String code) {
        Optional<SecondStep> step = steps.findById(lock(identity.person()).id().value());
        if (step.isEmpty()) {
            if (all.followPassword(identity.person())) {
                throw Refusal.of(Refusal.Kind.UNAUTHENTICATED, Violation.of("SIGN_IN.PASSKEY_NEEDED"));
            }
            return;
        }
        int recoveryCodes = step.get().recoveryCodesLeft();
        String typed = Fields.given(code)
                .orElseThrow(() -> Refusal.of(
                        Refusal.Kind.UNAUTHENTICATED,
                        Violation.of("SIGN_IN.CODE_NEEDED").at("code")));
        if (!spend(identity, typed)) {
            throw Refusal.of(Refusal.Kind.UNAUTHENTICATED, wrongCode());
        }
        if (step.get().recoveryCodesLeft() < recoveryCodes && step.get().isLowOnRecoveryCodes()) {
            events.publishEvent(new SignInChanged(identity.person(), SignInChanged.What.RECOVERY_CODES_LOW, null));
        }
    }

    @EventListener
    void on(PersonRemoved removed) {
        steps.findById(removed.id().value()).ifPresent(steps::delete);
    }

    private boolean spend(Identity identity, String code) {
        return throttle.attemptCode(
                        identity,
                        () -> steps.findById(identity.person().value())
                                .filter(step -> step.spend(code, app, clock.instant())))
                .isPresent();
    }

    private void reset(@Nullable Actor by, Person person) {
        if (all.hasAny(person.id())) {
            all.removeAllOf(person.id());
            audit.record(by, AuditKind.TWO_STEP_OFF, person.details().name(), "");
            events.publishEvent(new SignInChanged(person.id(), SignInChanged.What.TWO_STEP_RESET, by));
        }
    }

    private Person lock(PersonId id) {
        return people.lock(id.value()).orElseThrow(PeopleRefusals::notFound);
    }

    private static Violation wrongCode() {
        return Violation.of(SignInLog.WRONG_CODE).at("code");
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
