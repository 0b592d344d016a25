package org.crewbook.tasks.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.Load;
import org.crewbook.tasks.Loads;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/workloads", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Tasks")
class WorkloadsApi {

    private final Loads loads;

    WorkloadsApi(Loads loads) {
        this.loads = loads;
    }

    @GetMapping
    @Operation(summary = "List everyone's open tasks against their limit")
    Page<Load> listWorkloads(Paging paging) {
        return loads.list(paging);
    }

    @GetMapping("/{personId}")
    @Operation(summary = "Read one person's workload")
    Load readWorkload(@PathVariable PersonId personId) {
        return loads.of(personId);
    }
}
