package org.crewbook.people.web.joining;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.SignInService;
import org.crewbook.people.application.joining.AdmissionService;
import org.crewbook.people.application.joining.MembershipRules;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordPolicy;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.web.security.SignInFlow;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/register")
class RegistrationController {
    record RegistrationForm(
            @Nullable String name,
            @Nullable String email,
            @Nullable String password) {}

    private final AdmissionService admissions;
    private final MembershipRules rules;
    private final SignInService signIns;
    private final SignInFlow signInFlow;

    RegistrationController(
            AdmissionService admissions, MembershipRules rules, SignInService signIns, SignInFlow signInFlow) {
        this.admissions = admissions;
        this.rules = rules;
        this.signIns = signIns;
        this.signInFlow = signInFlow;
    }

    @GetMapping
    ModelAndView form(RegistrationForm form, PageContext context) {
        return new ModelAndView("people/register")
                .addObject("joining", rules.current().joining().name())
                .addObject("form", context.form(form, PersonDetails.NAME, EmailAddress.TEXT, PasswordPolicy.LENGTH));
    }

    @PostMapping
    @OnRefusal(show = "form")
    Redirect register(RegistrationForm form, PageContext context, HttpServletRequest request) {

        NewPerson applicant = admissions.prepare(form.name(), form.email(), form.password(), request.getRemoteAddr());
        return context.once(() -> {
            admissions.register(applicant, context.language(), request.getRemoteAddr());
            return Redirect.to("/login").withNotice("register.sent");
        });
    }

    /** Mail programs open links to look at them, so opening it does nothing. */
    @GetMapping("/{secret}")
    ModelAndView verifyForm(@PathVariable String secret, RegistrationForm form, PageContext context) {
        admissions.passwordFor(secret);
        return new ModelAndView(
                "people/verify-registration", "form", context.form(form).without("email"));
    }

    @PostMapping("/{secret}")
    @OnRefusal(show = "verifyForm")
    Redirect verify(
            @PathVariable String secret,
            RegistrationForm form,
            HttpServletRequest request,
            HttpServletResponse response) {

        signIns.requireChosen(admissions.passwordFor(secret), form.password(), request.getRemoteAddr());
        Optional<Identity> member = admissions.verify(secret);
        if (member.isEmpty()) {
            return Redirect.to("/login").withNotice("register.waiting");
        }
        return Redirect.to(signInFlow.admit(member.get(), false, request, response))
                .withNotice("register.welcome");
    }
}
