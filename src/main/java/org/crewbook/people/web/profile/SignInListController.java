package org.crewbook.people.web.profile;

import java.util.UUID;
import org.crewbook.people.application.TokenService;
import org.crewbook.people.web.security.SessionService;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(SignInListController.PATH)
class SignInListController {
    static final String PATH = "/profile/sign-ins";

    private final TokenService tokens;

    SignInListController(TokenService tokens) {
        this.tokens = tokens;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("people/sign-ins")
                .addObject("page", tokens.signInsOf(actor, paging))
                .addObject("current", SessionService.identity().orElseThrow().signIn());
    }

    @PostMapping("/{id}/end")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect end(Actor actor, @PathVariable UUID id, PageContext context) {
        context.requireRecentSignIn();

        tokens.endSignIn(actor, id);
        return Redirect.to(PATH).withNotice("signIns.ended");
    }

    @PostMapping("/end-others")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect endOthers(PageContext context) {
        context.requireRecentSignIn();

        tokens.endOtherSignIns(SessionService.identity().orElseThrow());
        return Redirect.to(PATH).withNotice("signIns.ended");
    }
}
