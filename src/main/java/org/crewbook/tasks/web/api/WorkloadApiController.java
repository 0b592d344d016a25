package org.crewbook.tasks.web.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import org.crewbook.people.FeedLinks;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.tasks.Load;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.application.WorkloadService;
import org.crewbook.tasks.application.query.DueCalendar;
import org.crewbook.tasks.application.query.Insights;
import org.crewbook.tasks.domain.Limit;
import org.crewbook.tasks.domain.TaskScope;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Workloads")
class WorkloadApiController {

    record OwnLimit(Change<Long> limit) {}

    record UsualLimit(@Nullable Long limit) {}

    record Feed(String url) {}

    private final Loads loads;
    private final WorkloadService workloads;
    private final Insights insights;
    private final DueCalendar calendar;
    private final FeedLinks links;

    WorkloadApiController(
            Loads loads, WorkloadService workloads, Insights insights, DueCalendar calendar, FeedLinks links) {
        this.loads = loads;
        this.workloads = workloads;
        this.insights = insights;
        this.calendar = calendar;
        this.links = links;
    }

    @GetMapping("/workloads")
    @Operation(summary = "List everyone's open and waiting tasks against their limit")
    Page<Load> listWorkloads(Paging paging) {
        return loads.list(paging);
    }

    @GetMapping("/workloads/{personId}")
    @Operation(summary = "Read one person's workload")
    Load readWorkload(@PathVariable PersonId personId) {
        return loads.of(personId);
    }

    @PutMapping("/workloads/{personId}")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Give a person a limit of their own, or with null the usual one")
    Load limitWorkload(Actor actor, @PathVariable PersonId personId, @RequestBody OwnLimit body) {
        if (!body.limit().given()) {
            throw Fields.missing("limit");
        }
        return workloads.limit(
                actor, personId, Optional.ofNullable(body.limit().value()).map(Limit::typed));
    }

    @GetMapping("/settings/limit")
    @Operation(summary = "Read the usual limit")
    UsualLimit readUsualLimit() {
        return new UsualLimit((long) workloads.usualLimit());
    }

    @PutMapping("/settings/limit")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Change the usual limit")
    UsualLimit changeUsualLimit(Actor actor, @RequestBody UsualLimit body) {
        workloads.changeUsualLimit(actor, Limit.typed(body.limit()));
        return readUsualLimit();
    }

    @GetMapping("/insights")
    @Operation(summary = "Read how work has gone over the last twelve weeks")
    Insights.Report readInsights(Actor actor) {
        return insights.report(TaskScope.of(actor));
    }

    @PostMapping("/me/calendar")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Make a private address for the calendar of your due tasks, in place of any before")
    @Idempotent
    Feed renewCalendar(Actor actor) {
        return new Feed(calendar.renewLink(actor));
    }

    @DeleteMapping("/me/calendar")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke the address of your calendar")
    void revokeCalendar(Actor actor) {
        links.revoke(actor);
    }
}
