package org.crewbook.people.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.crewbook.people.application.SetUp;
import org.crewbook.people.application.SignIns;
import org.crewbook.people.application.joining.MembershipRules;
import org.crewbook.people.domain.joining.Joining;
import org.crewbook.people.web.security.Doorway;
import org.crewbook.people.web.security.SingleSignOn;
import org.crewbook.platform.pages.Visit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/login")
class SignInPages {
    record SignInForm(
            @Nullable String email,
            @Nullable String password,
            @Nullable String remember) {}

    record CodeForm(@Nullable String code) {}

    private final SignIns signIns;
    private final SetUp setUp;
    private final Doorway doorway;
    private final SingleSignOn sso;
    private final MembershipRules rules;

    SignInPages(SignIns signIns, SetUp setUp, Doorway doorway, SingleSignOn sso, MembershipRules rules) {
        this.signIns = signIns;
        this.setUp = setUp;
        this.doorway = doorway;
        this.sso = sso;
        this.rules = rules;
    }

    @GetMapping
    ModelAndView show(Visit visit) {
        return page(new SignInForm(null, null, null), visit);
    }

    @PostMapping
    ModelAndView signIn(SignInForm form, Visit visit, HttpServletRequest request, HttpServletResponse response) {
        return visit.attempt(
                () -> Visit.redirectTo(doorway.admit(
                        signIns.byPassword(form.email(), form.password(), request.getRemoteAddr()),
                        form.remember() != null,
                        request,
                        response)),
                () -> page(form, visit));
    }

    @GetMapping("/code")
    ModelAndView askForCode(Visit visit, HttpServletRequest request) {
        return doorway.awaitsCode(request)
                ? new ModelAndView("people/code", "form", visit.form(new CodeForm(null)))
                : Visit.redirectTo("/login");
    }

    @PostMapping("/code")
    ModelAndView giveCode(CodeForm form, Visit visit, HttpServletRequest request, HttpServletResponse response) {
        return visit.attempt(
                () -> Visit.redirectTo(doorway.admitWithCode(form.code(), request, response)),
                () -> askForCode(visit, request));
    }

    @GetMapping("/sso")
    ModelAndView goToProvider(Visit visit) {
        return visit.follow(() -> Visit.redirectTo(sso.begin()), "/login");
    }

    private ModelAndView page(SignInForm form, Visit visit) {
        return new ModelAndView("people/sign-in")
                .addObject("form", visit.form(form))
                .addObject("setUpNeeded", setUp.isNeeded())
                .addObject("provider", sso.name().orElse(null))
                .addObject("registering", rules.current().joining() != Joining.INVITATION);
    }
}
