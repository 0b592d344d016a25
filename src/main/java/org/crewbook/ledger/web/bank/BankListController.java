package org.crewbook.ledger.web.bank;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.ledger.application.bank.BankLineQueries;
import org.crewbook.ledger.application.bank.BankLineView;
import org.crewbook.ledger.application.bank.LineBookingService;
import org.crewbook.ledger.application.bank.ShownPair;
import org.crewbook.ledger.domain.bank.Candidate;
import org.crewbook.ledger.web.BookChoices;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The lines of the bank's statements, of which a treasurer settles a page at a time. */
@Controller
@RequestMapping(ReconciliationController.PATH)
@RequiresRole(Role.TREASURER)
class BankListController {

    /**
     * A line of the list.
     *
     * @param pair what its tick and button send, if it has a match
     * @param categories if it may be new and the books can take it, what it could be for
     * @param suggested the one that a rule gives it
     */
    record Row(
            BankLineView line,
            @Nullable String pair,
            @Nullable List<Choice> categories,
            String suggested) {

        public boolean hasTick() {
            return pair != null || categories != null;
        }
    }

    private final BankLineQueries lines;
    private final LineBookingService booking;
    private final Bookkeeping books;

    BankListController(BankLineQueries lines, LineBookingService booking, Bookkeeping books) {
        this.lines = lines;
        this.booking = booking;
        this.books = books;
    }

    /** The categories for money that goes that way, and then the places that it could be moved from or to. */
    static List<Choice> categoriesFor(BankLineView line, Bookkeeping.Menus menus, String none, Wording wording) {
        String move = line.remaining().isPositive() ? "bank.moveFrom" : "bank.moveTo";
        return Stream.concat(
                        BookChoices.optional(none, menus.categoriesFor(line.remaining())).stream(),
                        menus.places().stream()
                                .map(place -> new Choice(place.id().toString(), wording.text(move, place.name()))))
                .toList();
    }

    @GetMapping
    ModelAndView list(
            Actor actor,
            @RequestParam(defaultValue = "OPEN") BankLineView.Status status,
            Paging paging,
            PageContext context) {
        Page<BankLineView> page = lines.list(actor, status, paging);
        Optional<Bookkeeping.Menus> menus = books.menus().filter(open -> status == BankLineView.Status.OPEN);
        Iterator<Optional<UUID>> suggestions = booking.suggestFor(page.items()).iterator();
        Page<Row> rows = page.map(line -> new Row(
                line,
                Optional.ofNullable(line.match().candidate())
                        .map(candidate -> ShownPair.of(line, candidate).text())
                        .orElse(null),
                menus.filter(open -> mayBeNew(line)
                                && open.unit().equals(line.amount().unit()))
                        .map(open -> categoriesFor(
                                line, open, context.wording().text("bank.chooseCategory"), context.wording()))
                        .orElse(null),
                suggestions.next().map(UUID::toString).orElse("")));
        return new ModelAndView("ledger/bank")
                .addObject("page", rows)
                .addObject("status", status.name())
                .addObject("standings", status == BankLineView.Status.OPEN ? booking.standings(actor) : List.of())
                .addObject("ticks", rows.items().stream().anyMatch(Row::hasTick));
    }

    /** A ticked line that is new comes as its id and its amount, and its category under its id. */
    @PostMapping
    @Idempotent
    @OnRefusal(redirect = ReconciliationController.PATH, back = true)
    Redirect settleTicked(
            Actor actor,
            @RequestParam(defaultValue = "") List<String> pairs,
            @RequestParam(defaultValue = "") List<String> lineIds,
            @RequestParam Map<String, String> fields,
            PageContext context) {
        List<LineBookingService.Chosen> chosen = lineIds.stream()
                .limit(Paging.MOST)
                .map(id -> new LineBookingService.Chosen(
                        Fields.uuid("lineIds", id),
                        fields.getOrDefault("amount-" + id, ""),
                        Fields.uuidIfGiven("categoryId", fields.get("category-" + id))))
                .toList();
        int settled =
                booking.settleTicked(actor, pairs.stream().map(ShownPair::parse).toList(), chosen, context.wording());
        return Redirect.to(ReconciliationController.PATH)
                .withNotice(chosen.isEmpty() ? "bank.confirmedAll" : "bank.settledAll", settled);
    }

    /** A deposit or withdrawal of another amount may only share a word with it, as last month's bill does. */
    private static boolean mayBeNew(BankLineView line) {
        Candidate match = line.match().candidate();
        return line.returnReason() == null
                && !line.hasLooseBooking()
                && (match == null
                        || (match.kind() == Candidate.Kind.RECORDED
                                && !match.amount().equals(line.remaining())));
    }
}
