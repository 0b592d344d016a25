package org.crewbook.people.web.profile;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.crewbook.people.application.access.PasskeyService;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.Actor;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/me/passkeys", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Signing in")
class PasskeyApiController {

    private final PasskeyService passkeys;

    PasskeyApiController(PasskeyService passkeys) {
        this.passkeys = passkeys;
    }

    @GetMapping
    @Operation(summary = "List your passkeys; only a browser can add one")
    Page<PasskeyService.PasskeyView> listPasskeys(Actor actor) {
        List<PasskeyService.PasskeyView> all = passkeys.of(actor);
        return new Page<>(all, null, all.size());
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove one of your passkeys, unless it is the last second step and you need one")
    void removePasskey(Actor actor, @PathVariable UUID id) {
        passkeys.removeUnlessNeeded(actor, id);
    }
}
