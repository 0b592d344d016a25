package org.crewbook.people.web.profile;

import jakarta.servlet.http.HttpServletRequest;
import org.crewbook.people.application.SignInService;
import org.crewbook.people.web.security.SingleSignOn;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** Someone who is signed in links their account at the single sign-on provider, or unlinks it. */
@Controller
@RequestMapping(ProviderLinkController.PATH)
class ProviderLinkController {

    static final String PATH = "/profile/sso";

    record LinkForm(@Nullable String currentPassword) {}

    private final SingleSignOn sso;
    private final SignInService signIns;

    ProviderLinkController(SingleSignOn sso, SignInService signIns) {
        this.sso = sso;
        this.signIns = signIns;
    }

    @GetMapping
    ModelAndView show(Actor actor, PageContext context, HttpServletRequest request) {
        return new ModelAndView("people/provider")
                .addObject("provider", sso.name().orElseThrow(Refusal::notFound))
                .addObject("linked", sso.isLinked(actor))
                .addObject("confirmed", sso.expectsLink(request))
                .addObject("form", context.form(new LinkForm(null)));
    }

    /** The content policy lets no form lead to another site, so this ends on a link to the provider. */
    @PostMapping
    @OnRefusal(show = "show")
    Redirect confirm(Actor actor, LinkForm form, HttpServletRequest request) {

        sso.expectLink(signIns.confirm(actor, form.currentPassword(), request.getRemoteAddr()), request);
        return Redirect.to(PATH);
    }

    @PostMapping(params = "do=unlink")
    @OnRefusal(redirect = PATH)
    Redirect unlink(Actor actor, PageContext context) {
        context.requireRecentSignIn();
        sso.unlink(actor);
        return Redirect.to(PATH).withNotice("sso.unlinked");
    }
}
