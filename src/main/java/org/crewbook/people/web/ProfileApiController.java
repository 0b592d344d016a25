package org.crewbook.people.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.PasswordService;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.SignInService;
import org.crewbook.people.application.TokenService;
import org.crewbook.people.application.access.SignInLog;
import org.crewbook.people.application.access.TwoStepService;
import org.crewbook.people.domain.TokenLimits;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.LanguageChosen;
import org.crewbook.platform.language.Languages;
import org.crewbook.shared.Actor;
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
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Signing in")
class ProfileApiController {

    record Credentials(
            @Nullable String email,
            @Nullable String password,
            @Nullable String name,

            @Schema(description = "From the app or a recovery code, if two-step sign-in is on") @Nullable
            String code,

            @Schema(description = "Without it, the token lasts until it is revoked") @Nullable
            Instant expiresAt,

            @Schema(description = "Such a token gets 403 for anything but GET") @Nullable
            Boolean readOnly) {}

    record PasswordChange(
            @Nullable String currentPassword, @Nullable String password) {}

    record LanguageChoice(@Nullable String language) {}

    private final SignInService signIns;
    private final TokenService tokens;
    private final PasswordService passwords;
    private final PeopleService people;
    private final PeopleDirectory directory;
    private final TwoStepService twoStep;
    private final SignInLog log;

    ProfileApiController(
            SignInService signIns,
            TokenService tokens,
            PasswordService passwords,
            PeopleService people,
            PeopleDirectory directory,
            TwoStepService twoStep,
            SignInLog log) {
        this.signIns = signIns;
        this.tokens = tokens;
        this.passwords = passwords;
        this.people = people;
        this.directory = directory;
        this.twoStep = twoStep;
        this.log = log;
    }

    @PostMapping("/tokens")
    @ResponseStatus(HttpStatus.CREATED)
    @SecurityRequirements
    @Operation(summary = "Exchange an e-mail address and password for a token, which is shown only this once")
    TokenService.NewToken createToken(
            @RequestBody Credentials body, Idempotency idempotency, HttpServletRequest request) {
        Identity identity = signIns.byPassword(body.email(), body.password(), request.getRemoteAddr());
        return log.watching(
                identity.person(),
                () -> idempotency.onceWithPassword(identity.person(), () -> {
                    twoStep.require(identity, body.code());
                    return tokens.issueForApi(
                            identity,
                            body.name(),
                            new TokenLimits(body.expiresAt(), Boolean.TRUE.equals(body.readOnly())),
                            request.getRemoteAddr());
                }));
    }

    @GetMapping("/tokens")
    @Operation(summary = "List your tokens")
    Page<TokenService.TokenView> listTokens(Actor actor, Paging paging) {
        return tokens.apiTokensOf(actor, paging);
    }

    @DeleteMapping("/tokens/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke one of your tokens")
    void revokeToken(Actor actor, @PathVariable UUID id) {
        tokens.revokeApiToken(actor, id);
    }

    @GetMapping("/me")
    @Operation(summary = "Read your own record")
    PersonView readMe(Actor actor) {
        return directory.get(actor, actor.id());
    }

    @PutMapping("/me/password")
    @Operation(summary = "Change your password, which ends all your sign-ins and tokens")
    PersonView changePassword(Actor actor, @RequestBody PasswordChange body, HttpServletRequest request) {
        passwords.change(
                passwords.prepareChange(actor, body.currentPassword(), body.password(), request.getRemoteAddr()));
        return readMe(actor);
    }

    @PutMapping("/me/language")
    @Operation(summary = "Choose the language of your pages")
    LanguageChoice chooseLanguage(Actor actor, @RequestBody LanguageChoice body) {
        String language = Languages.find(body.language())
                .orElseThrow(() -> Fields.invalid("language"))
                .toLanguageTag();
        people.remember(new LanguageChosen(actor.id(), language));
        return new LanguageChoice(language);
    }
}
