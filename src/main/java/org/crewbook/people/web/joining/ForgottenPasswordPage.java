package org.crewbook.people.web.joining;

import jakarta.servlet.http.HttpServletRequest;
import org.crewbook.people.application.joining.PasswordLinks;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.once.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Visit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/forgot-password")
class ForgottenPasswordPage {
    record AddressForm(@Nullable String email) {}

    private final PasswordLinks links;
    private final Outbox outbox;

    ForgottenPasswordPage(PasswordLinks links, Outbox outbox) {
        this.links = links;
        this.outbox = outbox;
    }

    @GetMapping
    ModelAndView form(AddressForm form, Visit visit) {
        return new ModelAndView("people/forgot-password")
                .addObject("form", visit.form(form, EmailAddress.TEXT))
                .addObject("hasServer", outbox.hasServer());
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "form")
    Redirect ask(AddressForm form, HttpServletRequest request) {

        links.forgotten(form.email(), request.getRemoteAddr());
        return Redirect.to("/login").withNotice("forgot.sent");
    }
}
