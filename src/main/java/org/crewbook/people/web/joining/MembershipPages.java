package org.crewbook.people.web.joining;

import java.util.UUID;
import org.crewbook.people.application.access.TwoStep;
import org.crewbook.people.application.joining.Admissions;
import org.crewbook.people.application.joining.MembershipRules;
import org.crewbook.people.application.joining.PasswordLinks;
import org.crewbook.people.domain.joining.Joining;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Visit;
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
@Needs(Role.ADMIN)
class MembershipPages {
    private static final String PATH = "/settings/membership";

    record MembershipForm(
            @Nullable String joining, @Nullable String twoStepRequired) {}

    private final MembershipRules rules;
    private final Admissions admissions;
    private final PasswordLinks links;
    private final TwoStep twoStep;
    private final Outbox outbox;

    MembershipPages(MembershipRules rules, Admissions admissions, PasswordLinks links, TwoStep twoStep, Outbox outbox) {
        this.rules = rules;
        this.admissions = admissions;
        this.links = links;
        this.twoStep = twoStep;
        this.outbox = outbox;
    }

    @GetMapping(PATH)
    ModelAndView show(Actor actor, Paging paging, Visit visit) {
        return page(actor, saved(), paging, visit);
    }

    @PostMapping(PATH)
    ModelAndView change(Actor actor, MembershipForm form, Visit visit) {
        return visit.submit(
                () -> {
                    MembershipForm merged = visit.merge(MembershipForm.class, form, this::saved);
                    rules.change(
                            actor,
                            new MembershipRules.Membership(
                                    Fields.choice("joining", merged.joining(), Joining.class),
                                    Fields.given(merged.twoStepRequired()).isPresent()));
                    return visit.done(PATH, "settings.saved");
                },
                () -> page(actor, form, Paging.first(), visit));
    }

    @PostMapping("/registrations/{id}/approve")
    ModelAndView approve(Actor actor, @PathVariable UUID id, Visit visit) {
        return visit.press(
                () -> {
                    admissions.approve(actor, id);
                    return visit.done(PATH, "membership.approved");
                },
                PATH);
    }

    @PostMapping("/registrations/{id}/decline")
    ModelAndView decline(Actor actor, @PathVariable UUID id, Visit visit) {
        return visit.press(
                () -> {
                    admissions.decline(actor, id);
                    return visit.done(PATH, "membership.declined");
                },
                PATH);
    }

    @PostMapping("/people/{id}/link")
    ModelAndView issueLink(Actor actor, @PathVariable PersonId id, Visit visit) {
        return visit.press(
                () -> {
                    PasswordLinks.Issued issued = links.issue(actor, id, visit.language());
                    return visit.done("/people/" + id, issued.mailed() ? "link.queued" : "link.toCopy")
                            .showing(issued.link());
                },
                "/people/" + id);
    }

    @PostMapping("/people/{id}/reset-two-step")
    ModelAndView resetTwoStep(Actor actor, @PathVariable PersonId id, Visit visit) {
        return visit.press(
                () -> {
                    twoStep.reset(actor, id);
                    return visit.done("/people/" + id, "twoStep.nowOff");
                },
                "/people/" + id);
    }

    private MembershipForm saved() {
        MembershipRules.Membership now = rules.current();
        return new MembershipForm(now.joining().name(), now.twoStepRequired() ? "on" : "");
    }

    private ModelAndView page(Actor actor, MembershipForm form, Paging paging, Visit visit) {
        MembershipForm saved = saved();
        return new ModelAndView("people/membership")
                .addObject(
                        "form",
                        visit.editForm(form, saved)
                                .savedAs("joining", visit.wording().text("membership.joining." + saved.joining())))
                .addObject("page", admissions.waiting(actor, paging))
                .addObject("ways", Choice.ofAll(Joining.values(), "membership.joining.", visit.wording()))
                .addObject("hasServer", outbox.hasServer());
    }
}
