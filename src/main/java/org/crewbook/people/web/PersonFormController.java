package org.crewbook.people.web;

import java.util.Optional;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.PasswordService;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.PersonEdit;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PasswordPolicy;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** The forms with which an admin manages people. The pages that show people beside their work are in the overview. */
@Controller
@RequestMapping("/people")
@RequiresRole(Role.ADMIN)
class PersonFormController {

    record PersonForm(
            @Nullable String name,
            @Nullable String email,
            @Nullable String role,
            @Nullable String password,
            @Nullable String version) {

        static PersonForm of(PersonView saved) {
            return new PersonForm(
                    saved.name(), saved.email(), saved.role().name(), null, Long.toString(saved.version()));
        }

        PersonEdit edit(Optional<PasswordHash> hash) {
            return new PersonEdit(
                    Fields.number("version", version),
                    Change.to(name),
                    Change.to(email),
                    Change.to(chosenRole()),
                    hash);
        }

        Role chosenRole() {
            return Fields.given(role)
                    .map(chosen -> Fields.choice("role", chosen, Role.class))
                    .orElse(Role.MEMBER);
        }

        @Nullable
        String newPassword() {
            return password == null || password.isEmpty() ? null : password;
        }
    }

    private final PeopleService people;
    private final PasswordService passwords;
    private final PeopleDirectory directory;

    PersonFormController(PeopleService people, PasswordService passwords, PeopleDirectory directory) {
        this.people = people;
        this.passwords = passwords;
        this.directory = directory;
    }

    @GetMapping("/new")
    ModelAndView creationForm(PageContext context) {
        PersonForm blank = new PersonForm(null, null, Role.MEMBER.name(), null, null);
        return page(
                "people/new",
                context.newForm(blank, PersonDetails.NAME, EmailAddress.TEXT, PasswordPolicy.LENGTH),
                context);
    }

    @PostMapping("/new")
    @OnRefusal(show = "creationForm")
    Redirect create(Actor actor, PersonForm form, PageContext context) {
        NewPerson newcomer = people.prepare(form.name(), form.email(), form.chosenRole(), form.newPassword());
        return context.once(() -> {
            PersonView person = people.add(actor, newcomer);
            return Redirect.to("/people").withNotice("person.added", person.label());
        });
    }

    @GetMapping("/{id}/edit")
    ModelAndView editForm(Actor actor, @PathVariable PersonId id, PageContext context) {
        PersonView saved = directory.get(actor, id);
        Form form = context.editForm(PersonForm.of(saved), PersonDetails.NAME, EmailAddress.TEXT, PasswordPolicy.LENGTH)
                .savedAs("role", context.wording().text("role." + saved.role()));
        return page("people/edit", form, context).addObject("person", saved);
    }

    @PostMapping("/{id}/edit")
    @OnRefusal(show = "editForm")
    Redirect edit(Actor actor, @PathVariable PersonId id, PersonForm form, PageContext context) {
        Optional<PasswordHash> hash = passwords.hashIfGiven(form.newPassword());
        return context.once(() -> save(actor, id, form, hash, context));
    }

    @PostMapping("/{id}/deactivate")
    @Idempotent
    @OnRefusal(redirect = "/people/{id}")
    Redirect deactivate(Actor actor, @PathVariable PersonId id) {

        PersonView person = people.deactivate(actor, id);
        return Redirect.to(actor.is(id) ? "/login" : "/people/" + id).withNotice("person.deactivated", person.label());
    }

    @PostMapping("/{id}/activate")
    @Idempotent
    @OnRefusal(redirect = "/people/{id}")
    Redirect activate(Actor actor, @PathVariable PersonId id) {

        PersonView person = people.activate(actor, id);
        return Redirect.to("/people/" + id).withNotice("person.activated", person.label());
    }

    @PostMapping("/{id}/delete")
    @Idempotent
    @OnRefusal(redirect = "/people/{id}")
    Redirect delete(Actor actor, @PathVariable PersonId id) {

        String name = people.remove(actor, id).name();
        return Redirect.to("/people").withNotice("person.deleted", name);
    }

    private static ModelAndView page(String template, Form form, PageContext context) {
        return new ModelAndView(template)
                .addObject("form", form)
                .addObject("roles", Choice.ofAll(Role.values(), "role.", context.wording()));
    }

    private Redirect save(Actor actor, PersonId id, PersonForm form, Optional<PasswordHash> hash, PageContext context) {
        PersonForm merged = context.merge(PersonForm.class, form, () -> PersonForm.of(directory.get(actor, id)));
        PersonView person = people.edit(actor, id, merged.edit(hash));
        return Redirect.to("/people/" + id).withNotice("person.saved", person.label());
    }
}
