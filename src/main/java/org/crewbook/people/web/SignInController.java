package org.crewbook.people.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.SetUpService;
import org.crewbook.people.application.SignInService;
import org.crewbook.people.application.joining.MembershipRules;
import org.crewbook.people.domain.joining.Joining;
import org.crewbook.people.web.security.SignInFlow;
import org.crewbook.people.web.security.SingleSignOn;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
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

    SignInController(
            SignInService signIns, SetUpService setUp, SignInFlow signInFlow, SingleSignOn sso, MembershipRules rules) {
        this.signIns = signIns;
        this.setUp = setUp;
        this.signInFlow = signInFlow;
        this.sso = sso;
        this.rules = rules;
    }

    @GetMapping
    ModelAndView show(PageContext context) {
        return new ModelAndView("people/sign-in")
                .addObject("form", context.newForm(new SignInForm(null, null, null)))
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

    @GetMapping("/code")
    ModelAndView askForCode(PageContext context, HttpServletRequest request) {
        return signInFlow.awaitsCode(request)
                ? new ModelAndView("people/code", "form", context.form(new CodeForm(null)))
                : context.redirect(Redirect.to("/login"));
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
