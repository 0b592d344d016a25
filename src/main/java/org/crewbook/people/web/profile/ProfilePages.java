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
import org.crewbook.people.application.SignIns;
import org.crewbook.people.application.profile.OwnData;
import org.crewbook.people.application.profile.Profiles;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.web.security.SingleSignOn;
import org.crewbook.platform.http.Downloads;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.RequestLanguage;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.once.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Visit;
import org.crewbook.platform.settings.Settings;
import org.crewbook.platform.settings.SettingsMenus;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class ProfilePages {
    private static final String PATH = "/profile";

    record DetailsForm(
            @Nullable String name,
            @Nullable String language,
            @Nullable String timeZone) {}

    record GuardedForm(@Nullable String email, @Nullable String currentPassword) {}

    private final Profiles profiles;
    private final OwnData data;
    private final PeopleService people;
    private final PeopleDirectory directory;
    private final SignIns signIns;
    private final Settings settings;
    private final SingleSignOn sso;

    ProfilePages(
            Profiles profiles,
            OwnData data,
            PeopleService people,
            PeopleDirectory directory,
            SignIns signIns,
            Settings settings,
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
    ModelAndView show(Actor actor, Visit visit) {
        ZoneId usual = settings.current().timeZone();
        Wording wording = visit.wording();
        List<Choice> languages = new ArrayList<>(List.of(new Choice("", wording.text("profile.browsers"))));
        Languages.ALL.forEach(
                language -> languages.add(new Choice(language.toLanguageTag(), Languages.nameOf(language))));
        List<Choice> timeZones = new ArrayList<>(SettingsMenus.timeZones(usual));
        timeZones.add(0, new Choice("", wording.text("profile.organisations", usual.getId())));
        return new ModelAndView("people/profile")
                .addObject("form", visit.editForm(saved(actor), PersonDetails.NAME))
                .addObject("provider", sso.name().orElse(null))
                .addObject("person", directory.get(actor, actor.id()))
                .addObject("languages", languages)
                .addObject("timeZones", timeZones);
    }

    @PostMapping(PATH)
    @Idempotent
    @OnRefusal(show = "show")
    Redirect change(
            Actor actor, DetailsForm form, Visit visit, HttpServletRequest request, HttpServletResponse response) {

        DetailsForm merged = visit.merge(DetailsForm.class, form, () -> saved(actor));
        Profiles.Own own = profiles.change(actor, merged.name(), merged.language(), merged.timeZone());
        RequestLanguage.forgetChoice(request, response);
        return Redirect.to(PATH).withNotice("person.saved", own.name());
    }

    @GetMapping(PATH + "/email")
    ModelAndView emailForm(GuardedForm form, Visit visit) {
        return new ModelAndView("people/change-email", "form", visit.form(form, EmailAddress.TEXT));
    }

    @PostMapping(PATH + "/email")
    @OnRefusal(show = "emailForm")
    Redirect askForEmail(Actor actor, GuardedForm form, Visit visit, HttpServletRequest request) {

        Confirmed who = signIns.confirm(actor, form.currentPassword(), request.getRemoteAddr());
        profiles.askForEmail(who, form.email(), visit.language(), request.getRemoteAddr());
        return Redirect.to(PATH).withNotice("profile.email.sent");
    }

    @GetMapping("/verify-email/{secret}")
    ModelAndView verifyForm(@PathVariable String secret, GuardedForm form, Visit visit) {
        return new ModelAndView("people/verify-email")
                .addObject("email", profiles.emailFor(secret))
                .addObject("form", visit.form(form).without("email"));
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
    ModelAndView leavingForm(GuardedForm form, Visit visit) {
        return new ModelAndView("people/deactivate", "form", visit.form(form));
    }

    @PostMapping(PATH + "/deactivate")
    @OnRefusal(show = "leavingForm")
    Redirect leave(Actor actor, GuardedForm form, HttpServletRequest request) {

        Confirmed who = signIns.confirm(actor, form.currentPassword(), request.getRemoteAddr());
        PersonView person = people.deactivateSelf(who);
        return Redirect.to("/login").withNotice("person.deactivated", person.name());
    }

    private DetailsForm saved(Actor actor) {
        Profiles.Own own = profiles.of(actor);
        return new DetailsForm(own.name(), own.language(), own.timeZone());
    }
}
