package org.crewbook.people.web.register;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.people.GroupRole;
import org.crewbook.people.GroupView;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PeopleFilter;
import org.crewbook.people.PersonStanding;
import org.crewbook.people.PersonView;
import org.crewbook.people.Register;
import org.crewbook.people.application.register.GroupQueries;
import org.crewbook.people.application.register.GroupService;
import org.crewbook.people.domain.register.GroupName;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/groups")
class GroupController {

    record GroupForm(@Nullable String name, @Nullable String version) {

        static GroupForm of(GroupView saved) {
            return new GroupForm(saved.name(), Long.toString(saved.version()));
        }
    }

    record MemberForm(@Nullable String personId) {}

    private final GroupService groups;
    private final GroupQueries queries;
    private final Register register;
    private final PeopleDirectory people;

    GroupController(GroupService groups, GroupQueries queries, Register register, PeopleDirectory people) {
        this.groups = groups;
        this.queries = queries;
        this.register = register;
        this.people = people;
    }

    @GetMapping
    ModelAndView list(PageContext context) {
        return new ModelAndView("people/groups", "groups", queries.all())
                .addObject("form", context.newForm(new GroupForm(null, null), GroupName.TEXT));
    }

    @PostMapping
    @RequiresRole(Role.ADMIN)
    @Idempotent
    @OnRefusal(show = "list")
    Redirect add(Actor actor, GroupForm form) {
        GroupView group = groups.add(actor, form.name());
        return Redirect.to("/groups/" + group.id()).withNotice("group.saved", group.name());
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, Paging paging, PageContext context) {
        GroupView group = queries.get(id);
        Set<PersonId> leads = group.leads().stream().map(PersonName::id).collect(Collectors.toSet());
        Form form = context.newForm(new MemberForm(null));
        ModelAndView page = new ModelAndView("people/group", "group", group)
                .addObject("leads", leads)
                .addObject("form", form)
                .addObject("page", register.list(actor, PeopleFilter.inGroup(id), paging));
        if (actor.isAdmin() || leads.contains(actor.id())) {
            page.addObject(
                    "people",
                    context.picker(
                            "personId",
                            form.value("personId"),
                            List.of(new Choice("", context.wording().text("schedule.choosePerson"))),
                            people.candidates(),
                            person -> new Choice(person.id().toString(), person.label())));
        }
        return page;
    }

    @PostMapping("/{id}")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect admit(Actor actor, @PathVariable UUID id, MemberForm form) {
        GroupView group = queries.get(id);
        PersonStanding person = people.require("personId", new PersonId(Fields.uuid("personId", form.personId())));
        groups.admit(actor, id, List.of(person.id()), Optional.empty());
        return Redirect.to("/groups/" + id).withNotice("group.admitted", person.label(), group.name());
    }

    @PostMapping("/{id}/members/{personId}")
    @Idempotent
    @OnRefusal(redirect = "/groups/{id}", back = true)
    Redirect place(
            Actor actor,
            @PathVariable UUID id,
            @PathVariable PersonId personId,
            @RequestParam @Nullable String role,
            PageContext context) {
        PersonView person = people.get(actor, personId);
        GroupRole wanted = Fields.optionalChoice("role", role, GroupRole.class).orElse(GroupRole.MEMBER);
        groups.admit(actor, id, List.of(personId), Optional.of(wanted));
        return Redirect.to(context.back("/groups/" + id))
                .withNotice(
                        wanted == GroupRole.LEAD ? "group.nowLeads" : "group.admitted",
                        person.label(),
                        queries.get(id).name());
    }

    @PostMapping("/{id}/members/{personId}/delete")
    @Idempotent
    @OnRefusal(redirect = "/groups/{id}", back = true)
    Redirect dismiss(Actor actor, @PathVariable UUID id, @PathVariable PersonId personId, PageContext context) {
        PersonView person = people.get(actor, personId);
        GroupRole was = person.groups().stream()
                .filter(group -> group.id().equals(id))
                .map(PersonView.InGroup::role)
                .findFirst()
                .orElse(GroupRole.MEMBER);
        groups.dismiss(actor, id, List.of(personId));
        return Redirect.to(context.back("/groups/" + id))
                .withNotice("group.dismissed", person.label(), queries.get(id).name())
                .withUndo("/groups/" + id + "/members/" + personId + "?role=" + was);
    }

    @GetMapping("/{id}/edit")
    @RequiresRole(Role.ADMIN)
    ModelAndView editForm(@PathVariable UUID id, PageContext context) {
        GroupView saved = queries.get(id);
        return new ModelAndView("people/edit-group", "group", saved)
                .addObject("form", context.editForm(GroupForm.of(saved), GroupName.TEXT));
    }

    @PostMapping("/{id}/edit")
    @RequiresRole(Role.ADMIN)
    @Idempotent
    @OnRefusal(show = "editForm")
    Redirect rename(Actor actor, @PathVariable UUID id, GroupForm form, PageContext context) {
        GroupForm merged = context.merge(GroupForm.class, form, () -> GroupForm.of(queries.get(id)));
        GroupView group = groups.rename(actor, id, Fields.number("version", merged.version()), merged.name());
        return Redirect.to("/groups/" + id).withNotice("group.saved", group.name());
    }

    @PostMapping("/{id}/delete")
    @RequiresRole(Role.ADMIN)
    @Idempotent
    @OnRefusal(redirect = "/groups/{id}")
    Redirect delete(Actor actor, @PathVariable UUID id) {
        return Redirect.to("/groups").withNotice("group.deleted", groups.remove(actor, id));
    }
}
