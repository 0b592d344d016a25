package org.crewbook.ledger.web.bank;

import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.bank.BankLineQueries;
import org.crewbook.ledger.application.bank.BankLineView;
import org.crewbook.ledger.application.bank.ReconciliationService;
import org.crewbook.ledger.application.bank.StatementImport;
import org.crewbook.ledger.domain.bank.Match;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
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

    record RecordForm(@Nullable String accountId) {}

    private final BankLineQueries lines;
    private final ReconciliationService reconciliation;
    private final AccountQueries accounts;
    private final StatementImport statements;

    ReconciliationController(
            BankLineQueries lines,
            ReconciliationService reconciliation,
            AccountQueries accounts,
            StatementImport statements) {
        this.lines = lines;
        this.reconciliation = reconciliation;
        this.accounts = accounts;
        this.statements = statements;
    }

    @GetMapping
    ModelAndView list(Actor actor, @RequestParam(defaultValue = "OPEN") BankLineView.Status status, Paging paging) {
        Page<BankLineView> page = lines.list(actor, status, paging);
        return new ModelAndView("ledger/bank")
                .addObject("page", page)
                .addObject("status", status.name())
                .addObject(
                        "full",
                        page.items().stream()
                                .filter(line -> line.match().quality() == Match.Quality.FULL)
                                .count());
    }

    @PostMapping
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect confirmFull(Actor actor, Paging paging) {

        int confirmed = reconciliation.confirmFull(actor, paging);
        return Redirect.to(PATH).withNotice("bank.confirmedAll", confirmed);
    }

    @GetMapping("/lines/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, RecordForm form, PageContext context) {
        BankLineView line = lines.get(actor, id);
        Form shown = context.form(form);
        return new ModelAndView("ledger/bank-line")
                .addObject("line", line)
                .addObject(
                        "candidates",
                        lines.candidatesFor(actor, line).stream()
                                .limit(CANDIDATES_SHOWN)
                                .toList())
                .addObject(
                        "accounts",
                        AccountLabels.sourcePicker(
                                "accountId",
                                shown,
                                List.of(),
                                accounts.sourceCandidates(actor, line.amount().unit()),
                                context))
                .addObject("form", shown);
    }

    @PostMapping("/lines/{id}")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect record(Actor actor, @PathVariable UUID id, RecordForm form) {

        return settled(reconciliation.record(actor, id, Fields.uuid("accountId", form.accountId())));
    }

    @PostMapping(path = "/lines/{id}", params = "candidateId")
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect confirm(Actor actor, @PathVariable UUID id, @RequestParam UUID candidateId) {

        return settled(reconciliation.confirm(actor, id, candidateId));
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

    private static Redirect settled(BankLineView line) {
        return Redirect.to(PATH).withNotice("bank.now." + line.status(), line.remaining());
    }
}
