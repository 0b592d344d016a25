package org.crewbook.people.web.profile;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.crewbook.people.Absences;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/people/{id}/absences", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "People")
class AbsenceApiController {

    record AbsenceToAdd(@Nullable String start, @Nullable String end) {}

    private final Absences absences;
    private final PeopleDirectory people;

    AbsenceApiController(Absences absences, PeopleDirectory people) {
        this.absences = absences;
        this.people = people;
    }

    @GetMapping
    @Operation(summary = "List the days on which someone is or will be away")
    Page<Absences.Absence> listAbsences(Actor actor, @PathVariable PersonId id, Paging paging) {
        return Page.of(absences.of(people.get(actor, id).id()), paging);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add days away, for oneself or as an admin")
    @Idempotent
    Absences.Absence addAbsence(Actor actor, @PathVariable PersonId id, @RequestBody AbsenceToAdd body) {
        return absences.add(actor, id, body.start(), body.end());
    }

    @DeleteMapping("/{absenceId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove days away")
    void removeAbsence(Actor actor, @PathVariable PersonId id, @PathVariable UUID absenceId) {
        absences.remove(actor, id, absenceId);
    }
}
