package org.crewbook.people.web.register;

import java.util.List;
import java.util.Optional;
import org.crewbook.people.Audiences;
import org.crewbook.people.GroupView;
import org.crewbook.people.PeopleFilter;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.joining.InvitationService;
import org.crewbook.people.application.register.GroupQueries;
import org.crewbook.people.application.register.GroupService;
import org.crewbook.people.application.register.RegisterQueries;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Does one thing to the people who are ticked in the register, or takes them to the form for it. */
@Controller
class SelectionController {

    /** What can be done with them. */
    enum Action {
        INVITE,
        GROUP,
        CHARGE,
        WRITE
    }

    /** With {@code all}, it is everyone whom the list's filter finds, on any page. */
    record Ticked(
            @Nullable String ids,
            @Nullable String all,
            @Nullable String groupId,
            @Nullable String action) {}

    private final RegisterQueries register;
    private final Audiences audiences;
    private final GroupService groups;
    private final GroupQueries knownGroups;
    private final InvitationService invitations;
    private final Outbox outbox;

    SelectionController(
            RegisterQueries register,
            Audiences audiences,
            GroupService groups,
            GroupQueries knownGroups,
            InvitationService invitations,
            Outbox outbox) {
        this.register = register;
        this.audiences = audiences;
        this.groups = groups;
        this.knownGroups = knownGroups;
        this.invitations = invitations;
        this.outbox = outbox;
    }

    @PostMapping("/people")
    @RequiresRole(Role.TREASURER)
    @OnRefusal(redirect = "/people", back = true)
    Redirect apply(Actor actor, Ticked ticked, PeopleFilter filter, PageContext context) {
        List<PersonId> ids = ticked.all() != null
                ? register.all(actor, filter).stream().map(PersonView::id).toList()
                : Form.valuesOf(ticked.ids()).stream()
                        .map(id -> new PersonId(Fields.uuid("ids", id)))
                        .toList();
        if (ids.isEmpty()) {
            throw Violation.of("PERSON.NONE_TICKED").refusal();
        }
        return switch (Fields.choice("action", ticked.action(), Action.class)) {
            case INVITE -> Redirect.to("/people/invite?to=" + audiences.select(actor, ids));
            case CHARGE -> Redirect.to("/charges/new?to=" + audiences.select(actor, ids));
            case WRITE -> Redirect.to("/mailings/new?to=" + audiences.select(actor, ids));
            case GROUP -> {
                GroupView group = knownGroups.require("groupId", Fields.uuid("groupId", ticked.groupId()));
                int added = groups.admit(actor, group.id(), ids, Optional.empty());
                yield Redirect.to(context.back("/people")).withNotice("group.admittedMany", added, group.name());
            }
        };
    }

    @GetMapping("/people/invite")
    @RequiresRole(Role.ADMIN)
    @OnRefusal(redirect = "/people")
    ModelAndView confirmInvitations(Actor actor, @RequestParam(defaultValue = Audiences.EVERYONE) String to) {
        return new ModelAndView(
                        "people/invite", "invitees", invitations.preview(actor, audiences.read(actor, "to", to)))
                .addObject("to", to)
                .addObject("hasServer", outbox.hasServer());
    }

    @PostMapping("/people/invite")
    @RequiresRole(Role.ADMIN)
    @Idempotent
    @OnRefusal(redirect = "/people", back = true)
    Redirect invite(Actor actor, @RequestParam @Nullable String to, PageContext context) {
        context.requireRecentSignIn();
        InvitationService.Invitees invitees =
                invitations.invite(actor, audiences.read(actor, "to", to), context.language());
        return Redirect.to("/people")
                .withNotice("invite.queued", invitees.invited().size());
    }
}
