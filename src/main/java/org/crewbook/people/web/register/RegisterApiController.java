package org.crewbook.people.web.register;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.crewbook.people.Audience;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.joining.InvitationService;
import org.crewbook.people.application.register.RegisterQueries;
import org.crewbook.people.application.register.RegisterService;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "People")
class RegisterApiController {

    record ContactWanted(Change<String> phone, Change<String> address, Change<Boolean> sharesContact) {}

    record PeopleToInvite(@Nullable UUID groupId, @Nullable List<PersonId> personIds) {}

    record NextNumber(String number) {}

    private final RegisterService register;
    private final RegisterQueries queries;
    private final InvitationService invitations;

    RegisterApiController(RegisterService register, RegisterQueries queries, InvitationService invitations) {
        this.register = register;
        this.queries = queries;
        this.invitations = invitations;
    }

    @PutMapping("/me/contact")
    @Operation(summary = "Change your own phone and address, or whether other members see them; what is left out stays")
    PersonView changeOwnContact(Actor actor, @RequestBody ContactWanted body) {
        return register.changeOwnContact(actor, body.phone(), body.address(), body.sharesContact());
    }

    @GetMapping("/next-member-number")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Suggest the member number after the highest")
    NextNumber suggestMemberNumber() {
        return new NextNumber(queries.nextNumber());
    }

    @PostMapping("/invitations")
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Mail an invitation to those of a group, or of some people, who have an address and no login")
    @Idempotent
    InvitationService.Invitees invitePeople(Actor actor, @RequestBody PeopleToInvite body, Locale language) {
        return invitations.invite(actor, Audience.of(body.groupId(), body.personIds()), language);
    }
}
