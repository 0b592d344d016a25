package org.crewbook.shifts.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shifts.application.ShiftQueries;
import org.crewbook.shifts.application.ShiftView;
import org.crewbook.shifts.application.SignUpService;
import org.crewbook.shifts.application.hours.AttendanceService;
import org.crewbook.shifts.domain.hours.Hours;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/shifts/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Shifts")
class SignUpApiController {

    record SignUpWanted(
            @Nullable PersonId personId,
            @JsonProperty("wait") @Nullable Boolean mayWait) {}

    record Handover(@Nullable PersonId personId) {}

    record Attendance(@Nullable String hours) {}

    private final SignUpService signUps;
    private final AttendanceService attendance;
    private final ShiftQueries shifts;

    SignUpApiController(SignUpService signUps, AttendanceService attendance, ShiftQueries shifts) {
        this.signUps = signUps;
        this.attendance = attendance;
        this.shifts = shifts;
    }

    @PostMapping("/sign-ups")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Sign up, or as a coordinator sign anyone up; with wait, a full shift's waiting list takes them")
    @Idempotent
    ShiftView signUpForShift(
            Actor actor, @PathVariable UUID id, @RequestBody(required = false) @Nullable SignUpWanted body) {
        Optional<SignUpWanted> wanted = Optional.ofNullable(body);
        return signUps.signUp(
                actor,
                id,
                wanted.map(SignUpWanted::personId).orElse(actor.id()),
                wanted.map(SignUpWanted::mayWait).orElse(false));
    }

    @DeleteMapping("/sign-ups/{personId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Leave a shift or its waiting list, or as a coordinator take anyone off")
    void leaveShift(Actor actor, @PathVariable UUID id, @PathVariable PersonId personId) {
        signUps.leave(actor, id, personId);
    }

    @PostMapping("/sign-ups/{personId}/attend")
    @Operation(
            summary =
                    "Confirm that someone was there, for the shift's length or the hours given; again, it corrects them")
    @Idempotent
    ShiftView confirmAttendance(
            Actor actor,
            @PathVariable UUID id,
            @PathVariable PersonId personId,
            @RequestBody(required = false) @Nullable Attendance body) {
        attendance.confirm(
                actor,
                id,
                personId,
                Optional.ofNullable(body).map(Attendance::hours).map(hours -> Hours.typed(hours, Money::parse)));
        return shifts.get(id);
    }

    @DeleteMapping("/sign-ups/{personId}/attend")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Take confirmed hours back, unless they are paid")
    void takeAttendanceBack(Actor actor, @PathVariable UUID id, @PathVariable PersonId personId) {
        attendance.takeBack(actor, id, personId);
    }

    @PostMapping("/handover")
    @Operation(summary = "Ask someone to take your place")
    @Idempotent
    ShiftView offerHandover(Actor actor, @PathVariable UUID id, @RequestBody Handover body) {
        return signUps.offerHandover(actor, id, Fields.required("personId", body.personId()));
    }

    @PostMapping("/handover/accept")
    @Operation(summary = "Take the place that you were offered")
    @Idempotent
    ShiftView acceptHandover(Actor actor, @PathVariable UUID id) {
        return signUps.acceptHandover(actor, id);
    }

    @PostMapping("/handover/decline")
    @Operation(summary = "Decline a place that you were offered, or take your own offer back")
    @Idempotent
    ShiftView declineHandover(Actor actor, @PathVariable UUID id) {
        return signUps.declineHandover(actor, id);
    }
}
