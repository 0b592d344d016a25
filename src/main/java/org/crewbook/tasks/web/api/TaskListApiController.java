package org.crewbook.tasks.web.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.SavedFilterService;
import org.crewbook.tasks.application.detail.LabelService;
import org.crewbook.tasks.application.query.BinQueries;
import org.crewbook.tasks.application.query.LabelQueries;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.project.Colour;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Tasks")
class TaskListApiController {

    record LabelColour(@Nullable String name, @Nullable Colour colour) {}

    record FilterToSave(@Nullable String name, @Nullable TaskFilter filter) {}

    private final BinQueries bin;
    private final LabelQueries labels;
    private final LabelService colours;
    private final SavedFilterService filters;

    TaskListApiController(BinQueries bin, LabelQueries labels, LabelService colours, SavedFilterService filters) {
        this.bin = bin;
        this.labels = labels;
        this.colours = colours;
        this.filters = filters;
    }

    @GetMapping("/bin")
    @Operation(summary = "List deleted tasks, the latest first")
    Page<BinQueries.Binned> listBin(Actor actor, Paging paging) {
        return bin.list(TaskScope.of(actor), paging);
    }

    @GetMapping("/labels")
    @Operation(summary = "List the labels in use, with their colours")
    Page<LabelQueries.LabelView> listLabels(Actor actor, Paging paging) {
        return Page.of(labels.all(TaskScope.of(actor)), paging);
    }

    @PatchMapping("/labels")
    @Operation(summary = "Choose a label's colour")
    LabelQueries.LabelView colourLabel(Actor actor, @RequestBody LabelColour body) {
        return colours.colour(actor, body.name(), Fields.required("colour", body.colour()));
    }

    @GetMapping("/filters")
    @Operation(summary = "List your saved filters; each query is one for /tasks")
    Page<SavedFilterService.SavedFilter> listSavedFilters(Actor actor, Paging paging) {
        return Page.of(filters.of(actor), paging);
    }

    @PostMapping("/filters")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Save a filter under a name")
    @Idempotent
    SavedFilterService.SavedFilter saveFilter(Actor actor, @RequestBody FilterToSave body) {
        return filters.save(actor, body.name(), Fields.required("filter", body.filter()));
    }

    @DeleteMapping("/filters/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a saved filter")
    void deleteSavedFilter(Actor actor, @PathVariable UUID id) {
        filters.delete(actor, id);
    }
}
