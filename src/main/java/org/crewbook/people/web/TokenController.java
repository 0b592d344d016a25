package org.crewbook.people.web;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.TokenService;
import org.crewbook.people.domain.TokenLimits;
import org.crewbook.people.domain.TokenName;
import org.crewbook.people.web.security.SessionService;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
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

    private static final List<Integer> DAYS = List.of(7, 30, 90, 365);

    record TokenForm(
            @Nullable String name,
            @Nullable String lastsDays,
            @Nullable String readOnly) {
        static final TokenForm SUGGESTED = new TokenForm(null, "90", null);

        TokenLimits limits(Instant now) {
            return new TokenLimits(
                    Fields.given(lastsDays)
                            .map(days -> now.plus(Duration.ofDays(
                                    Fields.within("lastsDays", Fields.number("lastsDays", days), 1, 365))))
                            .orElse(null),
                    Fields.given(readOnly).isPresent());
        }
    }

    private final TokenService tokens;
    private final Clock clock;

    TokenController(TokenService tokens, Clock clock) {
        this.tokens = tokens;
        this.clock = clock;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging, PageContext context) {
        Wording wording = context.wording();
        List<Choice> lifetimes = Stream.concat(
                        DAYS.stream().map(days -> new Choice(days.toString(), wording.text("token.days", days))),
                        Stream.of(new Choice("", wording.text("token.forever"))))
                .toList();
        return new ModelAndView("people/tokens")
                .addObject("page", tokens.apiTokensOf(actor, paging))
                .addObject("form", context.newForm(TokenForm.SUGGESTED, TokenName.RULE))
                .addObject("lifetimes", lifetimes)
                .addObject("now", clock.instant());
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "list")
    Redirect create(Actor actor, TokenForm form, PageContext context, HttpServletRequest request) {
        context.requireRecentSignIn();

        Identity identity = SessionService.identity().orElseThrow();
        String token = tokens.issueForApi(identity, form.name(), form.limits(clock.instant()), request.getRemoteAddr())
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
