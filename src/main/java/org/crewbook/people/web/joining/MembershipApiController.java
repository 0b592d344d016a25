package org.crewbook.people.web.joining;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Locale;
import java.util.UUID;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.access.TwoStepService;
import org.crewbook.people.application.joining.AdmissionService;
import org.crewbook.people.application.joining.MembershipRules;
import org.crewbook.people.application.joining.PasswordLinkService;
import org.crewbook.people.domain.joining.Joining;
import org.crewbook.people.web.security.SessionService;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@RequiresRole(Role.ADMIN)
@Tag(name = "Membership")
class MembershipApiController {
    record MembershipWanted(
            @Nullable Joining joining,
            @Nullable Boolean twoStepRequired,
            @Nullable Boolean twoStepForAll) {}

    private final MembershipRules rules;
    private final AdmissionService admissions;
    private final PasswordLinkService links;
    private final TwoStepService twoStep;
    private final PeopleDirectory directory;

    MembershipApiController(
            MembershipRules rules,
            AdmissionService admissions,
            PasswordLinkService links,
            TwoStepService twoStep,
            PeopleDirectory directory) {
        this.rules = rules;
        this.admissions = admissions;
        this.links = links;
        this.twoStep = twoStep;
        this.directory = directory;
    }

    @GetMapping("/membership")
    @Operation(
            summary = "Read how people join, and whether a second step is required for handling money, or of everyone")
    MembershipRules.Membership readMembership() {
        return rules.current();
    }

    @PutMapping("/membership")
    @Operation(summary = "Change those rules; what is left out stays as it is")
    MembershipRules.Membership changeMembership(Actor actor, @RequestBody MembershipWanted body) {
        MembershipRules.Membership last = rules.current();
        return rules.change(
                actor,
                SessionService.signIn(),
                new MembershipRules.Membership(
                        requireNonNullElse(body.joining(), last.joining()),
                        requireNonNullElse(body.twoStepRequired(), last.twoStepRequired()),
                        requireNonNullElse(body.twoStepForAll(), last.twoStepForAll())));
    }

    @GetMapping("/registrations")
    @Operation(summary = "List those who wait for approval")
    Page<AdmissionService.Applicant> listRegistrations(Actor actor, Paging paging) {
        return admissions.waiting(actor, paging);
    }

    @PostMapping("/registrations/{id}/approve")
    @Operation(summary = "Let someone in as a member")
    @Idempotent
    PersonView approveRegistration(Actor actor, @PathVariable UUID id) {
        return directory.get(actor, admissions.approve(actor, id));
    }

    @DeleteMapping("/registrations/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Decline a registration")
    void declineRegistration(Actor actor, @PathVariable UUID id) {
        admissions.decline(actor, id);
    }

    @PostMapping("/people/{id}/link")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Invite a person, or let them reset their password; it replaces their earlier links")
    @Idempotent
    PasswordLinkService.Issued issueLink(Actor actor, @PathVariable PersonId id, Locale language) {
        return links.issue(actor, id, language);
    }

    @DeleteMapping("/people/{id}/two-step")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Turn two-step sign-in off for someone who has lost their codes")
    void resetTwoStep(Actor actor, @PathVariable PersonId id) {
        twoStep.reset(actor, id);
    }
}
