package org.crewbook.tasks.web.project;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.people.Audiences;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.project.ProjectMemberService;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.project.ProjectRole;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Who is in a project. A form names a person by their id, and a group by that with a prefix. */
@Controller
@RequestMapping("/projects/{id}/members")
class ProjectMemberController {

    record MemberForm(@Nullable String memberId) {}

    private final ProjectMemberService members;
    private final ProjectQueries queries;
    private final PeopleDirectory people;
    private final Audiences audiences;

    ProjectMemberController(
            ProjectMemberService members, ProjectQueries queries, PeopleDirectory people, Audiences audiences) {
        this.members = members;
        this.queries = queries;
        this.people = people;
        this.audiences = audiences;
    }

    @GetMapping
    ModelAndView show(Actor actor, @PathVariable UUID id, PageContext context) {
        Wording wording = context.wording();
        ProjectView project = queries.get(actor, id, wording);
        Form form = context.newForm(new MemberForm(null));
        ModelAndView page = new ModelAndView("tasks/project-members", "project", project)
                .addObject("members", queries.membersOf(TaskScope.of(actor), id))
                .addObject("form", form);
        if (!project.mayLead()) {
            return page;
        }
        List<Choice> fixed = Stream.concat(
                        Stream.of(new Choice("", wording.text("audience.choose"))),
                        audiences.groups().stream()
                                .map(group -> new Choice(
                                        Audiences.GROUP + group.id(),
                                        wording.text("audience.group", group.name(), group.members()))))
                .toList();
        return page.addObject(
                "people",
                context.picker(
                        "memberId",
                        form.value("memberId"),
                        fixed,
                        people.candidates(),
                        person -> new Choice(person.id().toString(), person.label())));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "show")
    Redirect admit(
            Actor actor,
            @PathVariable UUID id,
            MemberForm form,
            @RequestParam @Nullable String role,
            PageContext context) {
        queries.get(actor, id, context.wording()).toLead();
        Optional<ProjectRole> wanted = Fields.optionalChoice("role", role, ProjectRole.class);
        String name = isGroup(form)
                ? members.admitGroup(actor, id, idIn(form), wanted)
                : members.admit(actor, id, new PersonId(idIn(form)), wanted);
        return Redirect.to("/projects/" + id + "/members")
                .withNotice(
                        wanted.equals(Optional.of(ProjectRole.LEAD)) ? "project.nowLeads" : "project.admitted", name);
    }

    /** Whoever takes themselves out may no longer see the page that they were on. */
    @PostMapping("/delete")
    @Idempotent
    @OnRefusal(redirect = "/projects/{id}/members")
    Redirect dismiss(Actor actor, @PathVariable UUID id, MemberForm form) {
        long freed = isGroup(form)
                ? members.dismissGroup(actor, id, idIn(form))
                : members.dismiss(actor, id, new PersonId(idIn(form)));
        Redirect done = Redirect.to(
                        queries.find(TaskScope.of(actor), id).isPresent()
                                ? "/projects/" + id + "/members"
                                : "/projects")
                .withNotice("project.dismissed");
        return freed == 0 ? done : done.withNotice("project.freed", freed);
    }

    private static boolean isGroup(MemberForm form) {
        return Fields.filled("memberId", form.memberId()).startsWith(Audiences.GROUP);
    }

    private static UUID idIn(MemberForm form) {
        return Fields.uuid(
                "memberId",
                Fields.filled("memberId", form.memberId()).substring(isGroup(form) ? Audiences.GROUP.length() : 0));
    }
}
