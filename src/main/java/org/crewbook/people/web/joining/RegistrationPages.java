package org.crewbook.people.web.joining;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.SignIns;
import org.crewbook.people.application.joining.Admissions;
import org.crewbook.people.application.joining.MembershipRules;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordPolicy;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.web.security.Doorway;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Visit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/register")
class RegistrationPages {
    record RegistrationForm(
            @Nullable String name,
            @Nullable String email,
            @Nullable String password) {}

    private final Admissions admissions;
    private final MembershipRules rules;
    private final SignIns signIns;
    private final Doorway doorway;

    RegistrationPages(Admissions admissions, MembershipRules rules, SignIns signIns, Doorway doorway) {
        this.admissions = admissions;
        this.rules = rules;
        this.signIns = signIns;
        this.doorway = doorway;
    }

    @GetMapping
    ModelAndView form(RegistrationForm form, Visit visit) {
        return new ModelAndView("people/register")
                .addObject("joining", rules.current().joining().name())
                .addObject("form", visit.form(form, PersonDetails.NAME, EmailAddress.TEXT, PasswordPolicy.LENGTH));
    }

    @PostMapping
    @OnRefusal(show = "form")
    Redirect register(RegistrationForm form, Visit visit, HttpServletRequest request) {

        NewPerson applicant = admissions.prepare(form.name(), form.email(), form.password(), request.getRemoteAddr());
        return visit.once(() -> {
            admissions.register(applicant, visit.language(), request.getRemoteAddr());
            return Redirect.to("/login").withNotice("register.sent");
        });
    }

    /** Mail programs open links to look at them, so opening it does nothing. */
    @GetMapping("/{secret}")
    ModelAndView verifyForm(@PathVariable String secret, RegistrationForm form, Visit visit) {
        admissions.passwordFor(secret);
        return new ModelAndView(
                "people/verify-registration", "form", visit.form(form).without("email"));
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
        return Redirect.to(doorway.admit(member.get(), false, request, response))
                .withNotice("register.welcome");
    }
}
