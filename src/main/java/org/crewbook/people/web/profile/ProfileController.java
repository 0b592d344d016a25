package org.crewbook.people.web.profile;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.Confirmed;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.SignInService;
import org.crewbook.people.application.profile.PersonalDataExport;
import org.crewbook.people.application.profile.ProfileService;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.web.security.SingleSignOn;
import org.crewbook.platform.http.Downloads;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.RequestLanguage;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsMenus;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class ProfileController {
    private static final String PATH = "/profile";

    record DetailsForm(
            @Nullable String name,
            @Nullable String language,
            @Nullable String timeZone) {}

    record GuardedForm(@Nullable String email, @Nullable String currentPassword) {}

    private final ProfileService profiles;
    private final PersonalDataExport data;
    private final PeopleService people;
    private final PeopleDirectory directory;
    private final SignInService signIns;
    private final SettingsService settings;
    private final SingleSignOn sso;

    ProfileController(
            ProfileService profiles,
            PersonalDataExport data,
            PeopleService people,
            PeopleDirectory directory,
            SignInService signIns,
            SettingsService settings,
            SingleSignOn sso) {
        this.sso = sso;
        this.profiles = profiles;
        this.data = data;
        this.people = people;
        this.directory = directory;
        this.signIns = signIns;
        this.settings = settings;
    }

    @GetMapping(PATH)
    ModelAndView show(Actor actor, PageContext context) {
        ZoneId usual = settings.current().timeZone();
        Wording wording = context.wording();
        List<Choice> languages = new ArrayList<>(List.of(new Choice("", wording.text("profile.browsers"))));
        Languages.ALL.forEach(
                language -> languages.add(new Choice(language.toLanguageTag(), Languages.nameOf(language))));
        List<Choice> timeZones = new ArrayList<>(SettingsMenus.timeZones(usual));
        timeZones.add(0, new Choice("", wording.text("profile.organisations", usual.getId())));
        return new ModelAndView("people/profile")
                .addObject("form", context.editForm(saved(actor), PersonDetails.NAME))
                .addObject("provider", sso.name().orElse(null))
                .addObject("person", directory.get(actor, actor.id()))
                .addObject("languages", languages)
                .addObject("timeZones", timeZones);
    }

    @PostMapping(PATH)
    @Idempotent
    @OnRefusal(show = "show")
    Redirect change(
            Actor actor,
            DetailsForm form,
            PageContext context,
            HttpServletRequest request,
            HttpServletResponse response) {

        DetailsForm merged = context.merge(DetailsForm.class, form, () -> saved(actor));
        ProfileService.Own own = profiles.change(actor, merged.name(), merged.language(), merged.timeZone());
        RequestLanguage.forgetChoice(request, response);
        return Redirect.to(PATH).withNotice("person.saved", own.name());
    }

    @GetMapping(PATH + "/email")
    ModelAndView emailForm(GuardedForm form, PageContext context) {
        return new ModelAndView("people/change-email", "form", context.form(form, EmailAddress.TEXT));
    }

    @PostMapping(PATH + "/email")
    @OnRefusal(show = "emailForm")
    Redirect askForEmail(Actor actor, GuardedForm form, PageContext context, HttpServletRequest request) {

        Confirmed who = signIns.confirm(actor, form.currentPassword(), request.getRemoteAddr());
        profiles.askForEmail(who, form.email(), context.language(), request.getRemoteAddr());
        return Redirect.to(PATH).withNotice("profile.email.sent");
    }

    @GetMapping("/verify-email/{secret}")
    ModelAndView verifyForm(@PathVariable String secret, GuardedForm form, PageContext context) {
        return new ModelAndView("people/verify-email")
                .addObject("email", profiles.emailFor(secret))
                .addObject("form", context.form(form).without("email"));
    }

    @PostMapping("/verify-email/{secret}")
    @Idempotent
    @OnRefusal(show = "verifyForm")
    Redirect verify(@PathVariable String secret, GuardedForm form) {

        return Redirect.to(PATH).withNotice("profile.email.changed", profiles.confirmEmail(secret));
    }

    @GetMapping(PATH + "/data")
    void download(Actor actor, HttpServletResponse response) throws IOException {
        byte[] own = data.of(actor);
        Downloads.begin(response, "my-data.json", MediaType.APPLICATION_JSON_VALUE)
                .write(own);
    }

    @GetMapping(PATH + "/deactivate")
    ModelAndView leavingForm(GuardedForm form, PageContext context) {
        return new ModelAndView("people/deactivate", "form", context.form(form));
    }

    @PostMapping(PATH + "/deactivate")
    @OnRefusal(show = "leavingForm")
    Redirect leave(Actor actor, GuardedForm form, HttpServletRequest request) {

        Confirmed who = signIns.confirm(actor, form.currentPassword(), request.getRemoteAddr());
        PersonView person = people.deactivateSelf(who);
        return Redirect.to("/login").withNotice("person.deactivated", person.name());
    }

    private DetailsForm saved(Actor actor) {
        ProfileService.Own own = profiles.of(actor);
        return new DetailsForm(own.name(), own.language(), own.timeZone());
    }
}
