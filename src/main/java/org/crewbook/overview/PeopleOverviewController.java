package org.crewbook.overview;

import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.Debts;
import org.crewbook.ledger.Holdings;
import org.crewbook.people.Absences;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonView;
import org.crewbook.people.Register;
import org.crewbook.people.RemovalEffects;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.mail.MailView;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.Slots;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/people")
class PeopleOverviewController {

    private final PeopleDirectory people;
    private final Loads loads;
    private final Holdings holdings;
    private final Outbox outbox;
    private final Register register;
    private final Debts debts;
    private final List<RemovalEffects> effects;
    private final Absences absences;

    PeopleOverviewController(
            PeopleDirectory people,
            Loads loads,
            Holdings holdings,
            Outbox outbox,
            List<RemovalEffects> effects,
            Register register,
            Debts debts,
            Absences absences) {
        this.register = register;
        this.debts = debts;
        this.outbox = outbox;
        this.effects = effects;
        this.people = people;
        this.loads = loads;
        this.holdings = holdings;
        this.absences = absences;
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable PersonId id, PageContext context) {
        PersonView person = people.get(actor, id);
        Optional<MailView> failing = Optional.ofNullable(person.email())
                .filter(email -> actor.isAdmin())
                .flatMap(email -> outbox.failingFor(actor, email));
        return new ModelAndView("overview/person")
                .addObject("person", person)
                .addObject("failingMail", failing.orElse(null))
                .addObject("slots", Slots.of(loads.of(id), context.wording()))
                .addObject("absences", absences.of(id))
                .addObject("tasks", loads.openTasksOf(actor, id))
                .addObject(
                        "ownFields",
                        register.fieldsAbout(actor, id).stream()
                                .filter(field -> person.fields().containsKey(field.name()))
                                .toList())
                .addObject("debts", debts.of(actor, id))
                .addObject("twoStep", people.hasSecondStep(id))
                .addObject("holdings", holdings.of(actor, id));
    }

    @GetMapping("/{id}/deactivate")
    @RequiresRole(Role.ADMIN)
    ModelAndView confirmDeactivation(Actor actor, @PathVariable PersonId id, PageContext context) {
        context.requireRecentSignIn();
        return new ModelAndView("overview/deactivate-person")
                .addObject("person", people.get(actor, id))
                .addObject("load", loads.of(id));
    }

    @GetMapping("/{id}/delete")
    @RequiresRole(Role.ADMIN)
    ModelAndView confirmDeletion(Actor actor, @PathVariable PersonId id, PageContext context) {
        context.requireRecentSignIn();
        return new ModelAndView("overview/delete-person")
                .addObject("person", people.get(actor, id))
                .addObject("tasks", loads.countTasksOf(id))
                .addObject("waiting", loads.of(id).waiting())
                .addObject(
                        "effects",
                        effects.stream()
                                .flatMap(module -> module.describe(actor, id, context.wording()).stream())
                                .toList())
                .addObject("holdings", holdings.of(actor, id));
    }
}
