package org.crewbook.people.web.profile;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.crewbook.people.web.security.SingleSignOn;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/me/sso", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Your account")
class ProviderLinkApiController {

    record ProviderLink(@Nullable String provider, boolean linked) {}

    private final SingleSignOn sso;

    ProviderLinkApiController(SingleSignOn sso) {
        this.sso = sso;
    }

    @GetMapping
    @Operation(summary = "Read whether your account is linked to the single sign-on provider; linking takes a browser")
    ProviderLink readProviderLink(Actor actor) {
        return new ProviderLink(sso.name().orElse(null), sso.isLinked(actor));
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove that link")
    void removeProviderLink(Actor actor) {
        sso.unlink(actor);
    }
}
