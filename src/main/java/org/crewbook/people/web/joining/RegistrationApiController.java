package org.crewbook.people.web.joining;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Optional;
import org.crewbook.people.application.PasswordService;
import org.crewbook.people.application.SignInService;
import org.crewbook.people.application.SignInThrottle;
import org.crewbook.people.application.joining.AdmissionService;
import org.crewbook.people.application.joining.PasswordLinkService;
import org.crewbook.people.application.profile.ProfileService;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What someone who cannot sign in can do. A secret is the last part of the link that they were sent. */
@RestController
@RequestMapping(path = Requests.API + "/public", produces = MediaType.APPLICATION_JSON_VALUE)
@SecurityRequirements
@Tag(name = "Joining")
class RegistrationApiController {
    record Applying(
            @Nullable String name,
            @Nullable String email,
            @Nullable String password) {}

    record Forgetting(@Nullable String email) {}

    record LinkFollowed(@Nullable String secret, @Nullable String password) {
        String link() {
            return Fields.filled("secret", secret);
        }
    }

    enum Progress {
        CHECK_MAIL,
        AWAITING_APPROVAL,
        DONE
    }

    record Reached(Progress status) {}

    private final AdmissionService admissions;
    private final PasswordLinkService links;
    private final PasswordService passwords;
    private final ProfileService profiles;
    private final SignInService signIns;
    private final SignInThrottle throttle;

    RegistrationApiController(
            AdmissionService admissions,
            PasswordLinkService links,
            PasswordService passwords,
            ProfileService profiles,
            SignInService signIns,
            SignInThrottle throttle) {
        this.throttle = throttle;
        this.admissions = admissions;
        this.links = links;
        this.passwords = passwords;
        this.profiles = profiles;
        this.signIns = signIns;
    }

    @ModelAttribute
    void takeTurn(HttpServletRequest request) {
        throttle.admitStranger(request.getRemoteAddr());
    }

    @PostMapping("/register")
    @Operation(summary = "Ask to join; the reply is the same whether or not the address is a member's")
    Reached register(@RequestBody Applying body, Locale language, HttpServletRequest request, Idempotency idempotency) {
        NewPerson applicant = admissions.prepare(body.name(), body.email(), body.password(), request.getRemoteAddr());
        return idempotency.onceForStranger(() -> {
            admissions.register(applicant, language, request.getRemoteAddr());
            return new Reached(Progress.CHECK_MAIL);
        });
    }

    @PostMapping("/verify-registration")
    @Operation(summary = "Verify the address, with the link's secret and the password that was chosen")
    Reached verifyRegistration(@RequestBody LinkFollowed body, HttpServletRequest request, Idempotency idempotency) {
        // A repeat finds the link used up, and must still reach its first reply.
        String secret = body.link();
        Optional<PasswordHash> chosen =
                new Checks().attempt(() -> Optional.of(admissions.passwordFor(secret)), Optional.empty());
        chosen.ifPresent(hash -> signIns.requireChosen(hash, body.password(), request.getRemoteAddr()));
        return idempotency.onceForStranger(() -> {
            if (chosen.isEmpty()) {
                throw PeopleRefusals.deadLink();
            }
            return new Reached(admissions.verify(secret).isPresent() ? Progress.DONE : Progress.AWAITING_APPROVAL);
        });
    }

    @PostMapping("/forgot-password")
    @Operation(summary = "Ask for a link to reset a password; the reply is the same for any address")
    Reached forgotPassword(@RequestBody Forgetting body, HttpServletRequest request, Idempotency idempotency) {
        return idempotency.onceForStranger(() -> {
            links.forgotten(body.email(), request.getRemoteAddr());
            return new Reached(Progress.CHECK_MAIL);
        });
    }

    @PostMapping("/set-password")
    @Operation(summary = "Choose a password, with the secret of an invitation or a reset")
    Reached setPassword(@RequestBody LinkFollowed body, Idempotency idempotency) {
        String secret = body.link();
        PasswordHash password = passwords.hash(body.password());
        return idempotency.onceForStranger(() -> {
            passwords.reset(secret, password);
            return new Reached(Progress.DONE);
        });
    }

    @PostMapping("/verify-email")
    @Operation(summary = "Confirm a new e-mail address, with the link's secret")
    Reached verifyEmail(@RequestBody LinkFollowed body, Idempotency idempotency) {
        return idempotency.onceForStranger(() -> {
            profiles.confirmEmail(body.link());
            return new Reached(Progress.DONE);
        });
    }
}
