package org.crewbook.people.web.profile;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.crewbook.people.application.Confirmed;
import org.crewbook.people.application.SignInService;
import org.crewbook.people.application.access.SignInLog;
import org.crewbook.people.application.access.TwoStepService;
import org.crewbook.people.web.security.SessionService;
import org.crewbook.platform.files.QrCode;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(TwoStepController.PATH)
class TwoStepController {
    static final String PATH = "/profile/two-step";

    record StepForm(@Nullable String code, @Nullable String currentPassword) {}

    private final TwoStepService twoStep;
    private final SignInService signIns;
    private final SessionService sessions;
    private final SettingsService settings;
    private final SignInLog log;

    TwoStepController(
            TwoStepService twoStep,
            SignInService signIns,
            SessionService sessions,
            SettingsService settings,
            SignInLog log) {
        this.settings = settings;
        this.twoStep = twoStep;
        this.signIns = signIns;
        this.sessions = sessions;
        this.log = log;
    }

    /** The secret is never taken from the address: whoever sent such a link would know it. */
    @GetMapping
    ModelAndView show(Actor actor, PageContext context) {
        return page(actor, null, context);
    }

    @PostMapping
    @OnRefusal(show = "showAgain")
    Redirect change(
            Actor actor,
            StepForm form,
            @RequestParam @Nullable String secret,
            HttpServletRequest request,
            HttpServletResponse response) {

        Confirmed who = signIns.confirm(actor, form.currentPassword(), request.getRemoteAddr());
        if (secret == null) {
            return log.watching(actor.id(), () -> {
                twoStep.turnOff(who, form.code());
                return Redirect.to(PATH).withNotice("twoStep.nowOff");
            });
        }
        TwoStepService.TurnedOn on = twoStep.turnOn(who, secret, form.code());
        sessions.begin(on.identity(), request, response);
        return Redirect.to(PATH).withNotice("twoStep.nowOn").withSecret(String.join(" ", on.recoveryCodes()));
    }

    /** The app has been given that secret already, so the page must offer the same one. */
    ModelAndView showAgain(Actor actor, @RequestParam @Nullable String secret, PageContext context) {
        return page(actor, secret, context);
    }

    @GetMapping(params = "do=renew")
    ModelAndView renewalForm(Actor actor, PageContext context) {
        return page(actor, null, context).addObject("renewing", true);
    }

    @PostMapping(params = "do=renew")
    @OnRefusal(show = "renewalForm")
    Redirect renewRecoveryCodes(Actor actor, StepForm form, HttpServletRequest request) {

        Confirmed who = signIns.confirm(actor, form.currentPassword(), request.getRemoteAddr());
        List<String> codes = log.watching(actor.id(), () -> twoStep.renewRecoveryCodes(who, form.code()));
        return Redirect.to(PATH).withNotice("twoStep.renewed").withSecret(String.join(" ", codes));
    }

    private ModelAndView page(Actor actor, @Nullable String secret, PageContext context) {
        TwoStepService.Offer offer = twoStep.offer(actor, settings.current().name(), secret);
        return new ModelAndView("people/two-step")
                .addObject("form", context.form(new StepForm(null, null)))
                .addObject("standing", twoStep.of(actor.id()))
                .addObject("offer", offer)
                .addObject("qr", QrCode.of(offer.uri()));
    }
}
