package org.crewbook.people.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.SetUpService;
import org.crewbook.people.application.SignInService;
import org.crewbook.people.application.access.PasskeySignIns;
import org.crewbook.people.application.access.SecondSteps;
import org.crewbook.people.application.joining.MembershipRules;
import org.crewbook.people.domain.joining.Joining;
import org.crewbook.people.web.security.PasskeyChallenges;
import org.crewbook.people.web.security.SignInFlow;
import org.crewbook.people.web.security.SingleSignOn;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/login")
class SignInController {
    record SignInForm(
            @Nullable String email,
            @Nullable String password,
            @Nullable String remember) {}

    record CodeForm(@Nullable String code) {}

    private final SignInService signIns;
    private final SetUpService setUp;
    private final SignInFlow signInFlow;
    private final SingleSignOn sso;
    private final MembershipRules rules;

    private final PasskeyChallenges challenges;

    private final SecondSteps secondSteps;
    private final PasskeySignIns passkeySignIns;

    SignInController(
            SignInService signIns,
            SetUpService setUp,
            SignInFlow signInFlow,
            SingleSignOn sso,
            MembershipRules rules,
            PasskeyChallenges challenges,
            SecondSteps secondSteps,
            PasskeySignIns passkeySignIns) {
        this.signIns = signIns;
        this.setUp = setUp;
        this.signInFlow = signInFlow;
        this.sso = sso;
        this.rules = rules;

        this.challenges = challenges;

        this.secondSteps = secondSteps;
        this.passkeySignIns = passkeySignIns;
    }

    @GetMapping
    ModelAndView show(PageContext context) {
        return new ModelAndView("people/sign-in")
                .addObject("form", context.newForm(new SignInForm(null, null, null)))
                .addObject("passkeyHost", passkeySignIns.host())
                .addObject("setUpNeeded", setUp.isNeeded())
                .addObject("provider", sso.name().orElse(null))
                .addObject("registering", rules.current().joining() != Joining.INVITATION);
    }

    @PostMapping
    @OnRefusal(show = "show")
    Redirect signIn(SignInForm form, HttpServletRequest request, HttpServletResponse response) {

        Identity identity = signIns.byPassword(form.email(), form.password(), request.getRemoteAddr());
        return Redirect.to(signInFlow.admit(identity, form.remember() != null, request, response));
    }

    @PostMapping(params = "credential")
    @OnRefusal(show = "show")
    Redirect signInByPasskey(
            SignInForm form,
            @RequestParam String credential,
            HttpServletRequest request,
            HttpServletResponse response) {
        Identity identity = passkeySignIns.recognise(challenges.take(request), credential, request.getRemoteAddr());
        return Redirect.to(signInFlow.admitByPasskey(identity, form.remember() != null, request, response));
    }

    @PostMapping("/passkey/challenge")
    ResponseEntity<String> challenge(HttpServletRequest request) {
        return challenges.give(passkeySignIns.challenge(), request);
    }

    @GetMapping("/code")
    ModelAndView askForCode(PageContext context, HttpServletRequest request) {
        return signInFlow
                .whoIsHalfway(request)
                .map(person -> new ModelAndView("people/code", "form", context.form(new CodeForm(null)))
                        .addObject("hasApp", secondSteps.hasApp(person))
                        .addObject("passkeyHost", secondSteps.hasPasskey(person) ? passkeySignIns.host() : null))
                .orElseGet(() -> context.redirect(Redirect.to("/login")));
    }

    @PostMapping(path = "/code", params = "credential")
    @OnRefusal(show = "askForCode")
    Redirect givePasskey(@RequestParam String credential, HttpServletRequest request, HttpServletResponse response) {
        return Redirect.to(signInFlow.admitByPasskey(
                passkeySignIns.recognise(challenges.take(request), credential, request.getRemoteAddr()),
                false,
                request,
                response));
    }

    @PostMapping("/code")
    @OnRefusal(show = "askForCode")
    Redirect giveCode(CodeForm form, HttpServletRequest request, HttpServletResponse response) {

        return Redirect.to(signInFlow.admitWithCode(form.code(), request, response));
    }

    @GetMapping("/sso")
    @OnRefusal(redirect = "/login")
    Redirect goToProvider() {

        return Redirect.to(sso.begin());
    }
}
