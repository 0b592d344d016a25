package org.crewbook.people.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.SetUpService;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordPolicy;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.web.security.SessionService;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.Organisation;
import org.crewbook.platform.settings.Sections;
import org.crewbook.platform.settings.SettingsMenus;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/setup/{secret}")
class SetUpController {

    record SetUpForm(
            @Nullable String name,
            @Nullable String email,
            @Nullable String password,
            @Nullable String organisation,
            @Nullable String currency,
            @Nullable String timeZone,
            @Nullable String kind) {}

    private final SetUpService setUp;
    private final PeopleService people;
    private final SettingsService settings;
    private final SessionService sessions;

    SetUpController(SetUpService setUp, PeopleService people, SettingsService settings, SessionService sessions) {
        this.setUp = setUp;
        this.people = people;
        this.settings = settings;
        this.sessions = sessions;
    }

    @GetMapping
    ModelAndView show(@PathVariable String secret, PageContext context) {
        setUp.requireLink(secret);
        Organisation defaults = settings.current();
        SetUpForm blank = new SetUpForm(
                null,
                null,
                null,
                null,
                defaults.currency().code(),
                defaults.timeZone().getId(),
                null);
        return new ModelAndView("people/set-up")
                .addObject(
                        "form",
                        context.newForm(
                                blank, PersonDetails.NAME, EmailAddress.TEXT, PasswordPolicy.LENGTH, Organisation.NAME))
                .addObject("kinds", Sections.OrganisationKind.values())
                .addObject("currencies", SettingsMenus.currencies(context.language(), defaults.currency()))
                .addObject("timeZones", SettingsMenus.timeZones(defaults.timeZone()));
    }

    @PostMapping
    @OnRefusal(show = "show")
    Redirect complete(
            @PathVariable String secret,
            SetUpForm form,
            PageContext context,
            HttpServletRequest request,
            HttpServletResponse response) {
        if (!setUp.isNeeded()) {
            // The second click of a double click.
            return Redirect.to("/");
        }
        setUp.requireLink(secret);
        Checks checks = new Checks();
        Optional<NewPerson> admin = checks.attempt(
                () -> Optional.of(
                        people.prepare(form.name(), form.email(), Role.ADMIN, requireNonNullElse(form.password(), ""))),
                Optional.empty());
        Organisation current = settings.current();
        Organisation named = checks.attempt(
                () -> Organisation.typed(
                        form.organisation(),
                        () -> Unit.currency("currency", form.currency()),
                        form.timeZone(),
                        current.version()),
                current);
        Optional<Sections.OrganisationKind> kind = checks.attempt(
                () -> Fields.optionalChoice("kind", form.kind(), Sections.OrganisationKind.class), Optional.empty());
        checks.refuseIfAny();
        sessions.begin(setUp.complete(secret, admin.orElseThrow(), named, kind, context.wording()), request, response);
        return Redirect.to(kind.isPresent() ? "/home" : "/tasks").withNotice("setUp.done", named.name());
    }
}
