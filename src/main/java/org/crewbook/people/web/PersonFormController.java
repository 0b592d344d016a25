package org.crewbook.people.web;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.people.FieldView;
import org.crewbook.people.PersonView;
import org.crewbook.people.Register;
import org.crewbook.people.application.PasswordService;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.PersonEdit;
import org.crewbook.people.application.register.GroupService;
import org.crewbook.people.application.register.RegisterQueries;
import org.crewbook.people.application.register.RegisterService;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.Section;
import org.crewbook.platform.settings.SectionService;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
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

    private final PeopleService people;
    private final PasswordService passwords;
    private final RegisterService entries;
    private final RegisterQueries queries;
    private final GroupService groups;
    private final Register register;
    private final SectionService sections;
    private final SettingsService settings;

    PersonFormController(
            PeopleService people,
            PasswordService passwords,
            RegisterService entries,
            RegisterQueries queries,
            GroupService groups,
            Register register,
            SectionService sections,
            SettingsService settings) {
        this.people = people;
        this.passwords = passwords;
        this.entries = entries;
        this.queries = queries;
        this.groups = groups;
        this.register = register;
        this.sections = sections;
        this.settings = settings;
    }

    @GetMapping("/new")
    ModelAndView creationForm(Actor actor, PageContext context) {
        PersonForm blank = PersonForm.blank(queries.nextNumber(), settings.today(), fields(actor));
        return page("people/new", context.newForm(blank, PersonForm.RULES), actor, context);
    }

    @PostMapping("/new")
    @OnRefusal(show = "creationForm")
    Redirect create(Actor actor, PersonForm form, PageContext context) {
        if (form.chosenRole() != Role.MEMBER || form.newPassword() != null) {
            context.requireRecentSignIn();
        }
        NewPerson newcomer = people.prepare(form.name(), form.email(), form.chosenRole(), form.newPassword());
        return context.once(() -> add(actor, newcomer, form));
    }

    @GetMapping("/{id}/edit")
    ModelAndView editForm(Actor actor, @PathVariable PersonId id, PageContext context) {
        PersonView saved = queries.get(actor, id);
        PersonForm values = PersonForm.of(saved, fields(actor));
        Form form = context.editForm(
                        sections.current().shows(Section.REGISTER) ? values : values.withoutRegister(),
                        PersonForm.RULES)
                .savedAs("role", context.wording().text("role." + saved.role()));
        return page("people/edit", form, actor, context)
                .addObject("person", saved)
                .addObject("nextNumber", queries.nextNumber());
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
    Redirect deactivate(Actor actor, @PathVariable PersonId id, PageContext context) {
        context.requireRecentSignIn();

        PersonView person = people.deactivate(actor, id);
        return Redirect.to(actor.is(id) ? "/login" : "/people/" + id).withNotice("person.deactivated", person.label());
    }

    @PostMapping("/{id}/activate")
    @Idempotent
    @OnRefusal(redirect = "/people/{id}")
    Redirect activate(Actor actor, @PathVariable PersonId id, PageContext context) {
        context.requireRecentSignIn();

        PersonView person = people.activate(actor, id);
        return Redirect.to("/people/" + id).withNotice("person.activated", person.label());
    }

    @PostMapping("/{id}/delete")
    @Idempotent
    @OnRefusal(redirect = "/people/{id}")
    Redirect delete(Actor actor, @PathVariable PersonId id, PageContext context) {
        context.requireRecentSignIn();

        String name = people.remove(actor, id).name();
        return Redirect.to("/people").withNotice("person.deleted", name);
    }

    private Redirect add(Actor actor, NewPerson newcomer, PersonForm form) {
        PersonView person = people.add(actor, newcomer);
        if (form.hasRegister()) {
            enter(actor, person, form);
        }
        return Redirect.to("/people").withNotice("person.added", person.label());
    }

    private Redirect save(Actor actor, PersonId id, PersonForm form, Optional<PasswordHash> hash, PageContext context) {
        PersonForm merged = context.merge(
                PersonForm.class, form, () -> form.comparableTo(PersonForm.of(queries.get(actor, id), fields(actor))));
        PersonView before = queries.get(actor, id);
        PersonEdit edit = merged.edit(hash);
        if (edit.touchesSignInOf(before)) {
            context.requireRecentSignIn();
        }
        PersonView person = people.edit(actor, id, edit);
        if (form.hasRegister()) {
            enter(actor, person, merged);
        }
        return Redirect.to("/people/" + id).withNotice("person.saved", person.label());
    }

    private void enter(Actor actor, PersonView person, PersonForm form) {
        List<FieldView> defined = fields(actor);
        try {
            entries.enter(actor, person.id(), form.entry(defined));
        } catch (Refusal refusal) {
            throw PersonForm.atItsFields(refusal, defined);
        }
        groups.place(actor, person, form.groupIds());
    }

    private List<FieldView> fields(Actor admin) {
        return register.fieldsAbout(admin, null);
    }

    private ModelAndView page(String template, Form form, Actor actor, PageContext context) {
        List<FieldView> defined = fields(actor);
        return new ModelAndView(template)
                .addObject("form", form)
                .addObject("roles", Choice.ofAll(Role.values(), "role.", context.wording()))
                .addObject("groups", register.groups())
                .addObject("ownFields", defined)
                .addObject(
                        "options",
                        defined.stream()
                                .collect(Collectors.toMap(FieldView::id, field -> menuOf(field, context.wording()))));
    }

    private static List<Choice> menuOf(FieldView field, Wording wording) {
        return Stream.concat(
                        Stream.of(new Choice("", "–")),
                        field.options().stream()
                                .map(value -> new Choice(value, field.type().inWords(value, wording))))
                .toList();
    }
}
