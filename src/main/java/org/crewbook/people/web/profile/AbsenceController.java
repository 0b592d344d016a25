package org.crewbook.people.web.profile;

import java.util.UUID;
import org.crewbook.people.Absences;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/people/{id}/away")
class AbsenceController {

    record AbsenceForm(@Nullable String start, @Nullable String end) {}

    private final Absences absences;
    private final PeopleDirectory people;

    AbsenceController(Absences absences, PeopleDirectory people) {
        this.absences = absences;
        this.people = people;
    }

    @GetMapping
    ModelAndView show(Actor actor, @PathVariable PersonId id, AbsenceForm form, PageContext context) {
        return new ModelAndView("people/away")
                .addObject("person", people.get(actor, id))
                .addObject("absences", absences.of(id))
                .addObject("form", context.form(form));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "show")
    Redirect add(Actor actor, @PathVariable PersonId id, AbsenceForm form) {
        absences.add(actor, id, form.start(), form.end());
        return Redirect.to("/people/" + id + "/away").withNotice("away.added");
    }

    @PostMapping("/{absenceId}/delete")
    Redirect remove(Actor actor, @PathVariable PersonId id, @PathVariable UUID absenceId) {
        absences.remove(actor, id, absenceId);
        return Redirect.to("/people/" + id + "/away").withNotice("detail.removed");
    }
}
