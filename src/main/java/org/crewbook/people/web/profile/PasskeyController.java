package org.crewbook.people.web.profile;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.UUID;
import org.crewbook.people.application.access.PasskeyService;
import org.crewbook.people.web.security.PasskeyChallenges;
import org.crewbook.people.web.security.SessionService;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(PasskeyController.PATH)
class PasskeyController {
    static final String PATH = "/profile/passkeys";

    record PasskeyForm(@Nullable String name) {}

    private final PasskeyService passkeys;
    private final PasskeyChallenges challenges;

    PasskeyController(PasskeyService passkeys, PasskeyChallenges challenges) {
        this.passkeys = passkeys;
        this.challenges = challenges;
    }

    /** The password is asked for first, as the device would keep a passkey that was then refused. */
    @GetMapping
    ModelAndView list(Actor actor, PasskeyForm form, PageContext context) {
        context.requireRecentSignIn();
        return new ModelAndView("people/passkeys")
                .addObject("form", context.form(form, PasskeyService.NAME))
                .addObject("passkeys", passkeys.of(actor))
                .addObject("origin", passkeys.origin().map(URI::toString).orElse(""))
                .addObject("host", passkeys.origin().map(URI::getHost).orElse(null));
    }

    @PostMapping("/challenge")
    ResponseEntity<String> challenge(Actor actor, PageContext context, HttpServletRequest request) {
        context.requireRecentSignIn();
        return challenges.give(passkeys.challengeToMake(actor), request);
    }

    /** Only someone who had lately signed in has a challenge to answer. */
    @PostMapping
    @Idempotent
    @OnRefusal(show = "list")
    Redirect add(
            Actor actor,
            PasskeyForm form,
            @RequestParam(defaultValue = "") String credential,
            HttpServletRequest request) {
        passkeys.add(
                actor,
                SessionService.signIn(),
                Fields.given(form.name()).orElseGet(() -> SessionService.deviceOf(request)),
                challenges.take(request),
                credential);
        return Redirect.to(PATH).withNotice("passkey.added");
    }

    @PostMapping("/{id}/remove")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect remove(Actor actor, @PathVariable UUID id, PageContext context) {
        context.requireRecentSignIn();
        passkeys.remove(actor, id);
        return Redirect.to(PATH).withNotice("passkey.removed");
    }
}
