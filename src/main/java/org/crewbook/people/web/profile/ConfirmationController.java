package org.crewbook.people.web.profile;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.crewbook.people.application.SignInService;
import org.crewbook.people.application.access.PasskeySignIns;
import org.crewbook.people.application.access.SecondSteps;
import org.crewbook.people.web.security.PasskeyChallenges;
import org.crewbook.people.web.security.SignInEntryPoint;
import org.crewbook.people.web.security.SingleSignOn;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.RecentSignIn;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Asks someone who is signed in to show that it is still they, as {@link RecentSignIn} wants. */
@Controller
@RequestMapping(RecentSignIn.PAGE)
class ConfirmationController {
    /** With {@code again}, something that they asked for has not been done yet. */
    record ConfirmationForm(
            @Nullable String currentPassword,
            @Nullable String next,
            @Nullable String again) {
        String destination() {
            return Fields.given(next).filter(Requests::staysInApp).orElse("/");
        }
    }

    private final SignInService signIns;
    private final PasskeySignIns passkeys;
    private final PasskeyChallenges challenges;
    private final RecentSignIn recentSignIn;
    private final SingleSignOn sso;
    private final SecondSteps secondSteps;

    ConfirmationController(
            SignInService signIns,
            PasskeySignIns passkeys,
            PasskeyChallenges challenges,
            RecentSignIn recentSignIn,
            SingleSignOn sso,
            SecondSteps secondSteps) {
        this.signIns = signIns;
        this.passkeys = passkeys;
        this.challenges = challenges;
        this.recentSignIn = recentSignIn;
        this.sso = sso;
        this.secondSteps = secondSteps;
    }

    @GetMapping
    ModelAndView show(Actor actor, ConfirmationForm form, PageContext context, HttpServletRequest request) {
        Optional<String> provider = sso.name().filter(name -> sso.isLinked(actor));
        provider.ifPresent(name -> SignInEntryPoint.leadTo(form.destination(), request));
        return new ModelAndView("people/confirm")
                .addObject("form", context.form(form))
                .addObject("next", form.destination())
                .addObject("passkeyHost", secondSteps.hasPasskey(actor.id()) ? passkeys.host() : null)
                .addObject("provider", provider.orElse(null));
    }

    @PostMapping
    @OnRefusal(show = "show")
    Redirect confirm(
            Actor actor, ConfirmationForm form, @RequestParam @Nullable String credential, HttpServletRequest request) {
        if (credential == null) {
            signIns.confirm(actor, form.currentPassword(), request.getRemoteAddr());
        } else {
            passkeys.confirm(actor, challenges.take(request), credential, request.getRemoteAddr());
        }
        recentSignIn.note(request);
        Redirect back = Redirect.to(form.destination());
        return Fields.given(form.again()).isPresent() ? back.withNotice("confirm.done") : back;
    }
}
