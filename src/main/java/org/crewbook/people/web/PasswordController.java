package org.crewbook.people.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.PasswordService;
import org.crewbook.people.domain.PasswordPolicy;
import org.crewbook.people.web.security.SessionService;
import org.crewbook.people.web.security.SignInFlow;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class PasswordController {

    record PasswordForm(
            @Nullable String currentPassword, @Nullable String password) {

        static final PasswordForm EMPTY = new PasswordForm(null, null);
    }

    private final PasswordService passwords;
    private final SessionService sessions;
    private final SignInFlow signInFlow;

    PasswordController(PasswordService passwords, SessionService sessions, SignInFlow signInFlow) {
        this.passwords = passwords;
        this.sessions = sessions;
        this.signInFlow = signInFlow;
    }

    @GetMapping("/profile/password")
    ModelAndView changeForm(PageContext context) {
        return new ModelAndView(
                "people/change-password", "form", context.form(PasswordForm.EMPTY, PasswordPolicy.LENGTH));
    }

    @PostMapping("/profile/password")
    @OnRefusal(show = "changeForm")
    Redirect change(Actor actor, PasswordForm form, HttpServletRequest request, HttpServletResponse response) {

        PasswordService.Replacement wanted =
                passwords.prepareChange(actor, form.currentPassword(), form.password(), request.getRemoteAddr());
        sessions.begin(passwords.change(wanted), request, response);
        return Redirect.to("/people/" + actor.id()).withNotice("password.changed");
    }

    @GetMapping({"/reset-password/{secret}", "/invitation/{secret}"})
    ModelAndView resetForm(@PathVariable String secret, PageContext context, HttpServletRequest request) {
        return new ModelAndView("people/reset-password")
                .addObject("invited", Requests.path(request).startsWith("/invitation/"))
                .addObject("name", passwords.nameForResetLink(secret))
                .addObject("form", context.form(PasswordForm.EMPTY, PasswordPolicy.LENGTH));
    }

    @PostMapping({"/reset-password/{secret}", "/invitation/{secret}"})
    @OnRefusal(show = "resetForm")
    Redirect reset(
            @PathVariable String secret, PasswordForm form, HttpServletRequest request, HttpServletResponse response) {
        passwords.nameForResetLink(secret);
        Identity identity = passwords.reset(secret, passwords.hash(form.password()));
        String next = signInFlow.admit(identity, false, request, response);
        return Redirect.to(next)
                .withNotice(
                        Requests.path(request).startsWith("/invitation/") ? "register.welcome" : "password.changed");
    }
}
