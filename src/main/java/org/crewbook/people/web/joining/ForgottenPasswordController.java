package org.crewbook.people.web.joining;

import jakarta.servlet.http.HttpServletRequest;
import org.crewbook.people.application.joining.PasswordLinkService;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.mail.Outbox;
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
@RequestMapping("/forgot-password")
class ForgottenPasswordController {
    record AddressForm(@Nullable String email) {}

    private final PasswordLinkService links;
    private final Outbox outbox;

    ForgottenPasswordController(PasswordLinkService links, Outbox outbox) {
        this.links = links;
        this.outbox = outbox;
    }

    @GetMapping
    ModelAndView form(AddressForm form, PageContext context) {
        return new ModelAndView("people/forgot-password")
                .addObject("form", context.form(form, EmailAddress.TEXT))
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
