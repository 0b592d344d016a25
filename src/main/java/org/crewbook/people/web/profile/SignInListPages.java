package org.crewbook.people.web.profile;

import java.util.UUID;
import org.crewbook.people.application.TokenService;
import org.crewbook.people.web.security.Sessions;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(SignInListPages.PATH)
class SignInListPages {
    static final String PATH = "/profile/sign-ins";

    private final TokenService tokens;

    SignInListPages(TokenService tokens) {
        this.tokens = tokens;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("people/sign-ins")
                .addObject("page", tokens.signInsOf(actor, paging))
                .addObject("current", Sessions.identity().orElseThrow().signIn());
    }

    @PostMapping("/{id}/end")
    ModelAndView end(Actor actor, @PathVariable UUID id, Visit visit) {
        return visit.press(
                () -> {
                    tokens.endSignIn(actor, id);
                    return visit.done(PATH, "signIns.ended");
                },
                PATH);
    }

    @PostMapping("/end-others")
    ModelAndView endOthers(Visit visit) {
        return visit.press(
                () -> {
                    tokens.endOtherSignIns(Sessions.identity().orElseThrow());
                    return visit.done(PATH, "signIns.ended");
                },
                PATH);
    }
}
