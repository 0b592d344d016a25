package org.crewbook.books.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.OpeningService;
import org.crewbook.books.application.YearService;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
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
class BooksApiController {

    @Schema(name = "Books")
    record BooksView(
            boolean open,
            @Nullable LocalDate firstDay,
            @Nullable String currency) {}

    record OpeningPlace(
            MoneyPosted.@Nullable Via kind,
            @Nullable String name,
            @Nullable MoneyJson balance) {}

    record BooksToOpen(
            @Nullable String firstDay,
            @Nullable List<@Nullable OpeningPlace> places,
            @Nullable Boolean fundTheRest) {}

    record BudgetedAmount(
            @Nullable UUID accountId, @Nullable MoneyJson amount) {}

    record BudgetToSet(@Nullable List<@Nullable BudgetedAmount> lines) {}

    record Budget(List<YearService.BudgetLine> lines) {}

    private final OpeningService opening;
    private final YearService years;
    private final BooksAccess access;
    private final UnitService units;
    private final Wordings wordings;

    BooksApiController(
            OpeningService opening, YearService years, BooksAccess access, UnitService units, Wordings wordings) {
        this.opening = opening;
        this.years = years;
        this.access = access;
        this.units = units;
        this.wordings = wordings;
    }

    @GetMapping
    @Operation(
            summary = "Read whether the books are open, and since when. Treasurers and auditors may read all of them")
    BooksView readBooks(Actor actor) {
        return access.findFor(actor)
                .map(books -> new BooksView(
                        true, books.years().firstDay(), books.unit().code()))
                .orElse(new BooksView(false, null, null));
    }

    @PutMapping
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Open the books, and take in the ledger's postings since their first day")
    BooksView openBooks(Actor actor, @RequestBody BooksToOpen body, Locale language) {
        opening.open(actor, read(body), wordings.in(language));
        return readBooks(actor);
    }

    @PostMapping("/preview")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Say what opening the books would do")
    OpeningService.Preview previewOpening(
            Actor actor, @RequestBody BooksToOpen body, Locale language, Idempotency idempotency) {
        return idempotency.once(() -> opening.preview(actor, read(body), wordings.in(language)));
    }

    @GetMapping("/years")
    @Operation(summary = "List the financial years, the latest first")
    Page<YearService.YearView> listYears(Actor actor, Paging paging) {
        return Page.of(years.list(actor), paging);
    }

    @GetMapping("/years/{year}")
    @Operation(summary = "Read a financial year, which is named for the year that it starts in")
    YearService.YearView readYear(Actor actor, @PathVariable int year) {
        return years.get(actor, year);
    }

    @GetMapping("/years/{year}/unfinished")
    @Operation(summary = "List what to look at before a year is closed")
    Page<PendingDecisions.Pending> listUnfinished(Actor actor, @PathVariable int year, Locale language, Paging paging) {
        return Page.of(years.unfinishedIn(actor, year, wordings.in(language)), paging);
    }

    @GetMapping("/years/{year}/budget")
    @Operation(summary = "Read a year's budget")
    Budget readBudget(Actor actor, @PathVariable int year) {
        return new Budget(years.budgetOf(actor, year));
    }

    @PutMapping("/years/{year}/budget")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Replace a year's budget")
    Budget setBudget(Actor actor, @PathVariable int year, @RequestBody BudgetToSet body) {
        return new Budget(years.setBudget(
                actor,
                year,
                Fields.required("lines", body.lines()).stream()
                        .map(line -> Fields.required("lines", line))
                        .map(line -> new YearService.BudgetLine(
                                Fields.required("lines.accountId", line.accountId()),
                                MoneyJson.read("lines.amount", line.amount(), units)))
                        .toList()));
    }

    @PostMapping("/years/{year}/close")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Lock a year")
    @Idempotent
    YearService.YearView closeYear(Actor actor, @PathVariable int year) {
        return years.close(actor, year);
    }

    @PostMapping("/years/{year}/reopen")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Unlock a year, which the audit log records")
    @Idempotent
    YearService.YearView reopenYear(Actor actor, @PathVariable int year) {
        return years.reopen(actor, year);
    }

    @GetMapping("/auditors")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "List those who may read the books without being treasurers")
    Page<PersonName> listAuditors(Actor actor, Paging paging) {
        return Page.of(access.auditors(actor), paging);
    }

    @PutMapping("/auditors/{personId}")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Let someone read the books")
    PersonName addAuditor(Actor actor, @PathVariable UUID personId) {
        return access.allow(actor, new PersonId(personId), true);
    }

    @DeleteMapping("/auditors/{personId}")
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop someone reading the books")
    void removeAuditor(Actor actor, @PathVariable UUID personId) {
        access.allow(actor, new PersonId(personId), false);
    }

    private OpeningService.Opening read(BooksToOpen body) {
        return new OpeningService.Opening(
                Fields.date("firstDay", body.firstDay()),
                Stream.ofNullable(body.places())
                        .flatMap(List::stream)
                        .map(place -> Fields.required("places", place))
                        .map(place -> new OpeningService.Place(
                                requireNonNullElse(place.kind(), MoneyPosted.Via.BANK),
                                requireNonNullElse(place.name(), ""),
                                MoneyJson.read("places.balance", place.balance(), units),
                                null))
                        .toList(),
                Boolean.TRUE.equals(body.fundTheRest()));
    }
}
