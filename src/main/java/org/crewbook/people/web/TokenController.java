package org.crewbook.people.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.UUID;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.TokenService;
import org.crewbook.people.domain.TokenName;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.people.web.security.SessionService;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(TokenController.PATH)
class TokenController {

    static final String PATH = "/profile/tokens";

    record TokenForm(@Nullable String name) {}

    private final TokenService tokens;

    TokenController(TokenService tokens) {
        this.tokens = tokens;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging, TokenForm form, PageContext context) {
        return new ModelAndView("people/tokens")
                .addObject("page", tokens.apiTokensOf(actor, paging))
                .addObject("form", context.form(form, TokenName.RULE));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "list")
    Redirect create(Actor actor, TokenForm form, HttpServletRequest request) {

        Identity identity = SessionService.identity().orElseThrow();
        String token = tokens.issue(identity, TokenPurpose.API, form.name(), request.getRemoteAddr())
                .token();
        return Redirect.to(PATH).withNotice("token.created").withSecret(token);
    }

    @PostMapping("/{id}/revoke")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect revoke(Actor actor, @PathVariable UUID id) {

        tokens.revokeApiToken(actor, id);
        return Redirect.to(PATH).withNotice("token.revoked");
    }
}
