package org.crewbook.people.web;

import java.util.Optional;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.Passwords;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.PersonEdit;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PasswordPolicy;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Visit;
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
@Needs(Role.ADMIN)
class PersonPages {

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

        Form shownOn(Visit visit) {
            return visit.form(this, PersonDetails.NAME, EmailAddress.TEXT, PasswordPolicy.LENGTH);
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
    private final Passwords passwords;
    private final PeopleDirectory directory;

    PersonPages(PeopleService people, Passwords passwords, PeopleDirectory directory) {
        this.people = people;
        this.passwords = passwords;
        this.directory = directory;
    }

    @GetMapping("/new")
    ModelAndView creationForm(Visit visit) {
        return page("people/new", new PersonForm(null, null, Role.MEMBER.name(), null, null).shownOn(visit), visit);
    }

    @PostMapping("/new")
    ModelAndView create(Actor actor, PersonForm form, Visit visit) {
        return visit.attempt(
                () -> {
                    NewPerson newcomer =
                            people.prepare(form.name(), form.email(), form.chosenRole(), form.newPassword());
                    return visit.redirect(visit.once(() -> visit.done(
                            "/people",
                            "person.added",
                            people.add(actor, newcomer).label())));
                },
                () -> page("people/new", form.shownOn(visit), visit));
    }

    @GetMapping("/{id}/edit")
    ModelAndView editForm(Actor actor, @PathVariable PersonId id, Visit visit) {
        PersonView saved = directory.get(actor, id);
        return editPage(saved, PersonForm.of(saved), visit);
    }

    @PostMapping("/{id}/edit")
    ModelAndView edit(Actor actor, @PathVariable PersonId id, PersonForm form, Visit visit) {
        return visit.attempt(
                () -> {
                    Optional<PasswordHash> hash = passwords.hashIfGiven(form.newPassword());
                    return visit.redirect(visit.once(() -> {
                        PersonForm merged =
                                visit.merge(PersonForm.class, form, () -> PersonForm.of(directory.get(actor, id)));
                        return visit.done(
                                "/people/" + id,
                                "person.saved",
                                people.edit(actor, id, merged.edit(hash)).label());
                    }));
                },
                () -> editPage(directory.get(actor, id), form, visit));
    }

    @PostMapping("/{id}/deactivate")
    ModelAndView deactivate(Actor actor, @PathVariable PersonId id, Visit visit) {
        return visit.press(
                () -> visit.done(
                        actor.is(id) ? "/login" : "/people/" + id,
                        "person.deactivated",
                        people.deactivate(actor, id).label()),
                "/people/" + id);
    }

    @PostMapping("/{id}/activate")
    ModelAndView activate(Actor actor, @PathVariable PersonId id, Visit visit) {
        return visit.press(
                () -> visit.done(
                        "/people/" + id,
                        "person.activated",
                        people.activate(actor, id).label()),
                "/people/" + id);
    }

    @PostMapping("/{id}/delete")
    ModelAndView delete(Actor actor, @PathVariable PersonId id, Visit visit) {
        return visit.press(
                () -> visit.done(
                        "/people", "person.deleted", people.remove(actor, id).name()),
                "/people/" + id);
    }

    private ModelAndView editPage(PersonView saved, PersonForm form, Visit visit) {
        Form shown = visit.editForm(
                        form, PersonForm.of(saved), PersonDetails.NAME, EmailAddress.TEXT, PasswordPolicy.LENGTH)
                .savedAs("role", visit.wording().text("role." + saved.role()));
        return page("people/edit", shown, visit).addObject("person", saved);
    }

    private static ModelAndView page(String template, Form form, Visit visit) {
        return new ModelAndView(template)
                .addObject("form", form)
                .addObject("roles", Choice.ofAll(Role.values(), "role.", visit.wording()));
    }
}
