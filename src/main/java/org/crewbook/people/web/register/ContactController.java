package org.crewbook.people.web.register;

import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.register.RegisterService;
import org.crewbook.people.domain.register.RegisterEntry;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** A person's own contact details, and whether the other members see them. */
@Controller
@RequestMapping("/profile/contact")
class ContactController {

    record ContactForm(
            @Nullable String phone,
            @Nullable String address,
            @Nullable String sharesContact) {}

    private final RegisterService register;
    private final PeopleDirectory people;

    ContactController(RegisterService register, PeopleDirectory people) {
        this.register = register;
        this.people = people;
    }

    @GetMapping
    ModelAndView edit(Actor actor, PageContext context) {
        return new ModelAndView(
                "people/contact", "form", context.editForm(saved(actor), RegisterEntry.PHONE, RegisterEntry.ADDRESS));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect save(Actor actor, ContactForm form, PageContext context) {
        ContactForm merged = context.merge(ContactForm.class, form, () -> saved(actor));
        PersonView person = register.changeOwnContact(
                actor,
                Change.to(merged.phone()),
                Change.to(merged.address()),
                Change.to(Fields.given(merged.sharesContact()).isPresent()));
        return Redirect.to("/profile/contact")
                .withNotice(person.sharesContact() ? "contact.shared" : "contact.private");
    }

    private ContactForm saved(Actor actor) {
        PersonView person = people.get(actor, actor.id());
        return new ContactForm(person.phone(), person.address(), person.sharesContact() ? "on" : null);
    }
}
