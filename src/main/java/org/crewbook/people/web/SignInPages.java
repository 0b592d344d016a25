package org.crewbook.people.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.SetUp;
import org.crewbook.people.application.SignIns;
import org.crewbook.people.web.security.Detours;
import org.crewbook.people.web.security.RememberMe;
import org.crewbook.people.web.security.Sessions;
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

    private final SignIns signIns;
    private final SetUp setUp;
    private final PeopleService people;
    private final Sessions sessions;
    private final RememberMe rememberMe;

    SignInPages(SignIns signIns, SetUp setUp, Sessions sessions, RememberMe rememberMe, PeopleService people) {
        this.people = people;
        this.signIns = signIns;
        this.setUp = setUp;
        this.sessions = sessions;
        this.rememberMe = rememberMe;
    }

    @GetMapping
    ModelAndView show(Visit visit) {
        return page(new SignInForm(null, null, null), visit);
    }

    @PostMapping
    ModelAndView signIn(SignInForm form, Visit visit, HttpServletRequest request, HttpServletResponse response) {
        return visit.attempt(
                () -> {
                    Identity identity = signIns.byPassword(form.email(), form.password(), request.getRemoteAddr());
                    if (form.remember() != null) {
                        rememberMe.remember(identity, request, response);
                    } else {
                        rememberMe.forget(request, response);
                    }
                    if (!people.hasBrowserLanguage(identity.person(), visit.language())) {
                        people.noteBrowserLanguage(identity.person(), visit.language());
                    }
                    sessions.begin(identity, request, response);
                    return Visit.redirectTo(Detours.destination(request));
                },
                () -> page(form, visit));
    }

    private ModelAndView page(SignInForm form, Visit visit) {
        return new ModelAndView("people/sign-in")
                .addObject("form", visit.form(form))
                .addObject("setUpNeeded", setUp.isNeeded());
    }
}
