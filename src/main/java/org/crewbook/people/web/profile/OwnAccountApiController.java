package org.crewbook.people.web.profile;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.Confirmed;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.SignInService;
import org.crewbook.people.application.TokenService;
import org.crewbook.people.application.access.SignInLog;
import org.crewbook.people.application.access.TwoStepService;
import org.crewbook.people.application.profile.PersonalDataExport;
import org.crewbook.people.application.profile.ProfileService;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Downloads;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/me", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Your account")
class OwnAccountApiController {
    record ProfileWanted(Change<String> name, Change<String> language, Change<String> timeZone) {}

    record EmailWanted(@Nullable String email, @Nullable String currentPassword) {}

    record EmailAsked(String email) {}

    record Leaving(@Nullable String currentPassword) {}

    record StepChange(
            @Nullable String secret,
            @Nullable String code,
            @Nullable String currentPassword) {}

    record RecoveryCodes(List<String> recoveryCodes) {}

    private final ProfileService profiles;
    private final PersonalDataExport data;
    private final PeopleService people;
    private final TokenService tokens;
    private final TwoStepService twoStep;
    private final SignInService signIns;
    private final SettingsService settings;
    private final SignInLog log;

    OwnAccountApiController(
            ProfileService profiles,
            PersonalDataExport data,
            PeopleService people,
            TokenService tokens,
            TwoStepService twoStep,
            SignInService signIns,
            SettingsService settings,
            SignInLog log) {
        this.settings = settings;
        this.profiles = profiles;
        this.data = data;
        this.people = people;
        this.tokens = tokens;
        this.twoStep = twoStep;
        this.signIns = signIns;
        this.log = log;
    }

    @GetMapping("/profile")
    @Operation(summary = "Read your name, language and time zone")
    ProfileService.Own readProfile(Actor actor) {
        return profiles.of(actor);
    }

    @PutMapping("/profile")
    @Operation(
            summary =
                    "Change them; what is left out stays, and null means the browser's language or the organisation's zone")
    ProfileService.Own changeProfile(Actor actor, @RequestBody ProfileWanted body) {
        ProfileService.Own last = profiles.of(actor);
        return profiles.change(
                actor,
                body.name().appliedTo(last.name()),
                body.language().appliedTo(last.language()),
                body.timeZone().appliedTo(last.timeZone()));
    }

    @PutMapping("/email")
    @Operation(summary = "Ask for a new e-mail address; it is yours once you follow the link that is sent to it")
    EmailAsked askForEmail(Actor actor, @RequestBody EmailWanted body, Locale language, HttpServletRequest request) {
        profiles.askForEmail(
                confirmed(actor, body.currentPassword(), request), body.email(), language, request.getRemoteAddr());
        return new EmailAsked(Fields.filled("email", body.email()));
    }

    @GetMapping("/data")
    @Operation(summary = "Download all that is held about you")
    void downloadOwnData(Actor actor, HttpServletResponse response) throws IOException {
        byte[] own = data.of(actor);
        Downloads.begin(response, "my-data.json", MediaType.APPLICATION_JSON_VALUE)
                .write(own);
    }

    @PostMapping("/deactivate")
    @Operation(summary = "Deactivate yourself; only an admin can bring you back")
    PersonView deactivateSelf(
            Actor actor, @RequestBody Leaving body, HttpServletRequest request, Idempotency idempotency) {
        Confirmed who = confirmed(actor, body.currentPassword(), request);
        return idempotency.onceWithPassword(actor.id(), () -> people.deactivateSelf(who));
    }

    @GetMapping("/sign-ins")
    @Operation(summary = "List the browsers in which you are signed in")
    Page<TokenService.SignInView> listSignIns(Actor actor, Paging paging) {
        return tokens.signInsOf(actor, paging);
    }

    @DeleteMapping("/sign-ins/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "End one of those sign-ins")
    void endSignIn(Actor actor, @PathVariable UUID id) {
        tokens.endSignIn(actor, id);
    }

    @GetMapping("/two-step")
    @Operation(summary = "Read whether two-step sign-in is on for you")
    TwoStepService.Standing readTwoStep(Actor actor) {
        return twoStep.of(actor.id());
    }

    @GetMapping("/two-step/offer")
    @Operation(summary = "Get a new secret to put into an authenticator app; nothing is kept yet")
    TwoStepService.Offer offerTwoStep(Actor actor) {
        return twoStep.offer(actor, settings.current().name(), null);
    }

    @PutMapping("/two-step")
    @Operation(summary = "Turn it on with that secret and a code, which ends all your sign-ins and tokens")
    RecoveryCodes turnTwoStepOn(Actor actor, @RequestBody StepChange body, HttpServletRequest request) {
        return new RecoveryCodes(
                twoStep.turnOn(confirmed(actor, body.currentPassword(), request), body.secret(), body.code())
                        .recoveryCodes());
    }

    @PostMapping("/two-step/off")
    @Operation(summary = "Turn it off, with a code")
    TwoStepService.Standing turnTwoStepOff(
            Actor actor, @RequestBody StepChange body, HttpServletRequest request, Idempotency idempotency) {
        Confirmed who = confirmed(actor, body.currentPassword(), request);
        return log.watching(
                actor.id(),
                () -> idempotency.onceWithPassword(actor.id(), () -> {
                    twoStep.turnOff(who, body.code());
                    return twoStep.of(actor.id());
                }));
    }

    @PostMapping("/two-step/recovery-codes")
    @Operation(summary = "Make new recovery codes, with a code; the old ones stop working")
    RecoveryCodes renewRecoveryCodes(
            Actor actor, @RequestBody StepChange body, HttpServletRequest request, Idempotency idempotency) {
        Confirmed who = confirmed(actor, body.currentPassword(), request);
        return log.watching(
                actor.id(),
                () -> idempotency.onceWithPassword(
                        actor.id(), () -> new RecoveryCodes(twoStep.renewRecoveryCodes(who, body.code()))));
    }

    private Confirmed confirmed(Actor actor, @Nullable String password, HttpServletRequest request) {
        return signIns.confirm(actor, password, request.getRemoteAddr());
    }
}
