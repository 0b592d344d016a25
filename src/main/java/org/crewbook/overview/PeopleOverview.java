package org.crewbook.overview;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.crewbook.ledger.Holdings;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonView;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.pages.Visit;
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
class PeopleOverview {

    record PersonRow(PersonView person, Slots slots) {}

    private final PeopleDirectory people;
    private final Loads loads;
    private final Holdings holdings;

    PeopleOverview(PeopleDirectory people, Loads loads, Holdings holdings) {
        this.people = people;
        this.loads = loads;
        this.holdings = holdings;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging, Visit visit) {
        Page<PersonView> page = people.list(actor, paging);
        Map<PersonId, Slots> slots =
                loads.slotsOf(page.items().stream().map(PersonView::id).toList(), visit.wording());
        return new ModelAndView(
                "overview/people",
                "page",
                page.map(person -> new PersonRow(person, requireNonNull(slots.get(person.id())))));
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable PersonId id, Visit visit) {
        return new ModelAndView("overview/person")
                .addObject("person", people.get(actor, id))
                .addObject("slots", Slots.of(loads.of(id), visit.wording()))
                .addObject("tasks", loads.openTasksOf(id))
                .addObject("twoStep", people.hasSecondStep(id))
                .addObject("holdings", holdings.of(actor, id));
    }

    @GetMapping("/{id}/delete")
    @Needs(Role.ADMIN)
    ModelAndView confirmDeletion(Actor actor, @PathVariable PersonId id) {
        return new ModelAndView("overview/delete-person")
                .addObject("person", people.get(actor, id))
                .addObject("tasks", loads.countTasksOf(id))
                .addObject("waiting", loads.of(id).waiting())
                .addObject("twoStep", people.hasSecondStep(id))
                .addObject("holdings", holdings.of(actor, id));
    }
}
