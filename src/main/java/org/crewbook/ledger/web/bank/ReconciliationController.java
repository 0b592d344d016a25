package org.crewbook.ledger.web.bank;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.bank.BankLineQueries;
import org.crewbook.ledger.application.bank.BankLineView;
import org.crewbook.ledger.application.bank.LineBookingService;
import org.crewbook.ledger.application.bank.ReconciliationService;
import org.crewbook.ledger.application.bank.ReturnService;
import org.crewbook.ledger.application.bank.ShownPair;
import org.crewbook.ledger.application.bank.StatementImport;
import org.crewbook.ledger.domain.bank.Candidate;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(ReconciliationController.PATH)
@RequiresRole(Role.TREASURER)
class ReconciliationController {

    static final String PATH = "/bank";

    private static final int CANDIDATES_SHOWN = 30;

    /** The reasons for a return that have a message. Any other is shown by its code. */
    private static final Set<String> REASONS = Set.of("AC01", "AC04", "AC06", "AM04", "MD01", "MD06");

    record RecordForm(@Nullable String categoryId, @Nullable String accountId) {}

    /** Something that a line could be, ticked at first if the line quotes it. */
    record Offer(Candidate candidate, String pair, boolean ticked) {}

    private final BankLineQueries lines;
    private final ReconciliationService reconciliation;
    private final ReturnService returns;
    private final AccountQueries accounts;
    private final StatementImport statements;
    private final LineBookingService booking;
    private final Bookkeeping books;

    ReconciliationController(
            BankLineQueries lines,
            ReconciliationService reconciliation,
            ReturnService returns,
            AccountQueries accounts,
            StatementImport statements,
            LineBookingService booking,
            Bookkeeping books) {
        this.booking = booking;
        this.books = books;
        this.lines = lines;
        this.reconciliation = reconciliation;
        this.returns = returns;
        this.accounts = accounts;
        this.statements = statements;
    }

    @PostMapping(
            path = "/lines/{id}",
            params = {"do=find", "!candidateId"})
    Redirect find(
            @PathVariable UUID id,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "") List<String> pairs) {
        return Redirect.to(PATH + "/lines/" + id + "?q=" + URLEncoder.encode(q, UTF_8)
                + pairs.stream()
                        .map(pair -> "&pairs=" + URLEncoder.encode(pair, UTF_8))
                        .collect(Collectors.joining()));
    }

    @GetMapping("/lines/{id}")
    ModelAndView show(
            Actor actor,
            @PathVariable UUID id,
            RecordForm form,
            @RequestParam @Nullable String q,
            @RequestParam(defaultValue = "") List<String> pairs,
            PageContext context) {
        BankLineView line = lines.get(actor, id);
        Form shown = context.form(form)
                .orElse(
                        "categoryId",
                        booking.suggestFor(List.of(line))
                                .get(0)
                                .map(UUID::toString)
                                .orElse(""));
        Optional<Bookkeeping.Menus> menus =
                books.menus().filter(open -> open.unit().equals(line.amount().unit()));
        List<Choice> usual = menus.map(
                        open -> List.of(new Choice("", context.wording().text("books.usualFund"))))
                .orElse(List.of());
        List<Candidate> all = lines.candidatesFor(actor, line, SearchText.NONE);
        // What was ticked stays when the list is searched for another payer.
        List<Candidate> ticked = q == null
                ? lines.quotedAmong(line, all)
                : all.stream()
                        .filter(candidate ->
                                pairs.contains(ShownPair.of(line, candidate).text()))
                        .toList();
        List<Candidate> found = q == null ? all : lines.candidatesFor(actor, line, SearchText.of(q));

        return new ModelAndView("ledger/bank-line")
                .addObject("line", line)
                .addObject(
                        "offers",
                        Stream.concat(ticked.stream(), found.stream().limit(CANDIDATES_SHOWN))
                                .distinct()
                                .map(candidate -> new Offer(
                                        candidate, ShownPair.of(line, candidate).text(), ticked.contains(candidate)))
                                .toList())
                .addObject("searchable", q != null || all.size() > CANDIDATES_SHOWN)
                .addObject("returnable", returns.offeredFor(actor, line))
                .addObject("knownReason", line.returnReason() != null && REASONS.contains(line.returnReason()))
                .addObject("removable", statements.countRemovable(actor, id))
                .addObject(
                        "categories",
                        menus.map(open -> BankListController.categoriesFor(
                                        line, open, context.wording().text("books.noCategory"), context.wording()))
                                .orElse(null))
                .addObject(
                        "accounts",
                        AccountLabels.sourcePicker(
                                "accountId",
                                shown,
                                usual,
                                accounts.sourceCandidates(actor, line.amount().unit()),
                                context))
                .addObject("form", shown);
    }

    @PostMapping("/lines/{id}")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect record(Actor actor, @PathVariable UUID id, RecordForm form, PageContext context) {
        return settled(booking.book(
                actor,
                id,
                Fields.uuidIfGiven("accountId", form.accountId()),
                Fields.uuidIfGiven("categoryId", form.categoryId()),
                context.wording()));
    }

    @PostMapping(path = "/lines/{id}", params = "candidateId")
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect confirm(
            Actor actor, @PathVariable UUID id, @RequestParam UUID candidateId, @RequestParam @Nullable String shown) {
        return confirmed(
                shown == null
                        ? reconciliation.confirm(actor, id, List.of(candidateId))
                        : reconciliation.confirmShown(actor, id, List.of(ShownPair.parse(shown))));
    }

    @PostMapping(
            path = "/lines/{id}",
            params = {"do=confirm", "!candidateId"})
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect confirmSeveral(Actor actor, @PathVariable UUID id, @RequestParam(defaultValue = "") List<String> pairs) {
        return confirmed(reconciliation.confirmShown(
                actor, id, pairs.stream().map(ShownPair::parse).toList()));
    }

    @PostMapping(path = "/lines/{id}", params = "depositId")
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect oweAgain(Actor actor, @PathVariable UUID id, @RequestParam UUID depositId) {
        return settled(returns.oweAgain(actor, id, depositId)).withNotice("bank.owedAgain");
    }

    @PostMapping(path = "/lines/{id}", params = "do=ignore")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect ignore(Actor actor, @PathVariable UUID id) {
        return settled(reconciliation.ignore(actor, id));
    }

    @PostMapping(path = "/lines/{id}", params = "do=reopen")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect reopen(Actor actor, @PathVariable UUID id) {
        return settled(reconciliation.reopen(actor, id));
    }

    @PostMapping(path = "/lines/{id}", params = "do=undoImport")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect undoImport(Actor actor, @PathVariable UUID id) {
        int removed = statements.undo(actor, id);
        return Redirect.to(PATH).withNotice("bank.undone", removed);
    }

    private static Redirect confirmed(ReconciliationService.Confirmed confirmed) {
        Redirect redirect = settled(confirmed.line());
        for (Candidate debt : confirmed.stillOwed()) {
            redirect = redirect.withNotice("bank.stillOwed", debt.name(), debt.amount(), debt.reference());
        }
        return redirect;
    }

    /** A line with something left to do stays in view. */
    private static Redirect settled(BankLineView line) {
        return Redirect.to(line.status() == BankLineView.Status.OPEN ? PATH + "/lines/" + line.id() : PATH)
                .withNotice("bank.now." + line.status(), line.remaining());
    }
}
