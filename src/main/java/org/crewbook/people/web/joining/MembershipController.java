package org.crewbook.people.web.joining;

import java.util.UUID;
import org.crewbook.people.application.access.TwoStepService;
import org.crewbook.people.application.joining.AdmissionService;
import org.crewbook.people.application.joining.MembershipRules;
import org.crewbook.people.application.joining.PasswordLinkService;
import org.crewbook.people.domain.joining.Joining;
import org.crewbook.people.web.security.SessionService;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequiresRole(Role.ADMIN)
class MembershipController {
    private static final String PATH = "/settings/membership";

    record MembershipForm(
            @Nullable String joining,
            @Nullable String twoStepRequired,
            @Nullable String twoStepForAll) {}

    private final MembershipRules rules;
    private final AdmissionService admissions;
    private final PasswordLinkService links;
    private final TwoStepService twoStep;
    private final Outbox outbox;

    MembershipController(
            MembershipRules rules,
            AdmissionService admissions,
            PasswordLinkService links,
            TwoStepService twoStep,
            Outbox outbox) {
        this.rules = rules;
        this.admissions = admissions;
        this.links = links;
        this.twoStep = twoStep;
        this.outbox = outbox;
    }

    @GetMapping(PATH)
    ModelAndView show(Actor actor, Paging paging, PageContext context) {
        MembershipForm saved = saved();
        return new ModelAndView("people/membership")
                .addObject(
                        "form",
                        context.editForm(saved)
                                .savedAs("joining", context.wording().text("membership.joining." + saved.joining())))
                .addObject("page", admissions.waiting(actor, paging))
                .addObject("ways", Choice.ofAll(Joining.values(), "membership.joining.", context.wording()))
                .addObject("hasServer", outbox.hasServer());
    }

    @PostMapping(PATH)
    @Idempotent
    @OnRefusal(show = "show")
    Redirect change(Actor actor, MembershipForm form, PageContext context) {

        context.requireRecentSignIn();
        MembershipForm merged = context.merge(MembershipForm.class, form, this::saved);
        rules.change(
                actor,
                SessionService.signIn(),
                new MembershipRules.Membership(
                        Fields.choice("joining", merged.joining(), Joining.class),
                        Fields.given(merged.twoStepRequired()).isPresent(),
                        Fields.given(merged.twoStepForAll()).isPresent()));
        return Redirect.to(PATH).withNotice("settings.saved");
    }

    @PostMapping("/registrations/{id}/approve")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect approve(Actor actor, @PathVariable UUID id) {

        admissions.approve(actor, id);
        return Redirect.to(PATH).withNotice("membership.approved");
    }

    @PostMapping("/registrations/{id}/decline")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect decline(Actor actor, @PathVariable UUID id) {

        admissions.decline(actor, id);
        return Redirect.to(PATH).withNotice("membership.declined");
    }

    @PostMapping("/people/{id}/link")
    @Idempotent
    @OnRefusal(redirect = "/people/{id}")
    Redirect issueLink(Actor actor, @PathVariable PersonId id, PageContext context) {

        context.requireRecentSignIn();
        PasswordLinkService.Issued issued = links.issue(actor, id, context.language());
        return Redirect.to("/people/" + id)
                .withNotice(issued.mailed() ? "link.queued" : "link.toCopy")
                .withSecret(issued.link());
    }

    @PostMapping("/people/{id}/reset-two-step")
    @Idempotent
    @OnRefusal(redirect = "/people/{id}")
    Redirect resetTwoStep(Actor actor, @PathVariable PersonId id, PageContext context) {
        context.requireRecentSignIn();
        twoStep.reset(actor, id);
        return Redirect.to("/people/" + id).withNotice("twoStep.nowOff");
    }

    private MembershipForm saved() {
        MembershipRules.Membership now = rules.current();
        return new MembershipForm(
                now.joining().name(), now.twoStepRequired() ? "on" : "", now.twoStepForAll() ? "on" : "");
    }
}
