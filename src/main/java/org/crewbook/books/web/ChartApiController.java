package org.crewbook.books.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.crewbook.books.application.BookingRuleService;
import org.crewbook.books.application.ChartService;
import org.crewbook.books.application.ChartSheet;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.BookingRule;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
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
@RequestMapping(path = Requests.API + "/books", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Books")
class ChartApiController {

    record BookAccountToSave(
            @Nullable String code,
            @Nullable String name,
            @Nullable String type,

            @Schema(description = "BANK or CASH also makes a further bank or cash box") @Nullable
            String role,

            @Nullable UUID bankAccountId,
            @Nullable Boolean archived) {

        ChartService.Details details() {
            return ChartService.Details.typed(code, name, type, role, bankAccountId, Boolean.TRUE.equals(archived));
        }
    }

    record BookingRuleToAdd(
            @Nullable String words,
            @Nullable UUID categoryId,
            @Nullable Boolean incoming) {}

    private final ChartService charts;
    private final ChartSheet sheets;
    private final BookingRuleService rules;

    ChartApiController(ChartService charts, ChartSheet sheets, BookingRuleService rules) {
        this.charts = charts;
        this.sheets = sheets;
        this.rules = rules;
    }

    @GetMapping("/accounts")
    @Operation(summary = "List the chart of accounts, by code")
    Page<BookAccount> listBookAccounts(Actor actor, Paging paging) {
        return Page.of(charts.read(actor).accounts(), paging);
    }

    @GetMapping("/accounts/{id}")
    @Operation(summary = "Read an account of the chart")
    BookAccount readBookAccount(Actor actor, @PathVariable UUID id) {
        return charts.read(actor).get(id);
    }

    @PostMapping("/accounts")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add an account to the chart")
    @Idempotent
    BookAccount addBookAccount(Actor actor, @RequestBody BookAccountToSave body) {
        return charts.add(actor, body.details());
    }

    @PutMapping("/accounts/{id}")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Change an account of the chart")
    BookAccount changeBookAccount(Actor actor, @PathVariable UUID id, @RequestBody BookAccountToSave body) {
        return charts.change(actor, id, body.details());
    }

    @DeleteMapping("/accounts/{id}")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove an account that has no role and no entries")
    void removeBookAccount(Actor actor, @PathVariable UUID id) {
        charts.remove(actor, id);
    }

    @PostMapping(path = "/imports/chart", consumes = Uploads.BYTES)
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add or rename accounts from a sheet of code, name and type, sent as application/octet-stream")
    ChartService.Imported importChart(Actor actor, HttpServletRequest request, Idempotency idempotency)
            throws IOException {
        byte[] file = Uploads.bodyOf(request, ChartSheet.MEGABYTES);
        List<ChartSheet.Row> rows = sheets.read(file);
        return idempotency.onceWithBytes(file, () -> charts.addAll(actor, rows));
    }

    @GetMapping("/rules")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "List the rules that suggest a category for a bank's line")
    Page<BookingRule> listBookingRules(Actor actor, Paging paging) {
        return Page.of(rules.list(actor), paging);
    }

    @PostMapping("/rules")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add such a rule")
    @Idempotent
    BookingRule addBookingRule(Actor actor, @RequestBody BookingRuleToAdd body) {
        return rules.add(actor, body.words(), Fields.required("categoryId", body.categoryId()), body.incoming());
    }

    @DeleteMapping("/rules/{id}")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove such a rule")
    void removeBookingRule(Actor actor, @PathVariable UUID id) {
        rules.remove(actor, id);
    }
}
