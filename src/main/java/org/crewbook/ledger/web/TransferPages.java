package org.crewbook.ledger.web;

import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.TransferOrder;
import org.crewbook.ledger.application.TransferQueries;
import org.crewbook.ledger.application.TransferService;
import org.crewbook.ledger.application.TransferView;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.AmountReader;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The list of transfers, and making one: a form, then a summary to confirm. */
@Controller
@RequestMapping("/transfers")
class TransferPages {

    record TransferForm(
            @Nullable String fromId,
            @Nullable String toId,
            @Nullable String amount,
            @Nullable String note) {}

    private final TransferService transfers;
    private final TransferQueries queries;
    private final AccountQueries accounts;

    TransferPages(TransferService transfers, TransferQueries queries, AccountQueries accounts) {
        this.transfers = transfers;
        this.queries = queries;
        this.accounts = accounts;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging, Visit visit) {
        return page("ledger/transfers", visit).addObject("page", queries.list(actor, paging));
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, Visit visit) {
        return page("ledger/transfer", visit).addObject("transfer", queries.get(actor, id));
    }

    @GetMapping("/new")
    ModelAndView form(Actor actor, TransferForm form, Visit visit) {
        AccountLabels labels = new AccountLabels(visit.wording());
        List<AccountView> sources = accounts.sources(actor);
        String fromId = form.fromId() == null && sources.size() == 1
                ? sources.get(0).id().toString()
                : form.fromId();
        return page("ledger/new-transfer", visit)
                .addObject(
                        "form",
                        visit.form(new TransferForm(fromId, form.toId(), form.amount(), form.note()), Memo.NOTE))
                .addObject("canPay", !sources.isEmpty())
                .addObject("sources", labels.sourceMenu(sources))
                .addObject("payees", labels.payeeMenu(accounts.payees()));
    }

    @PostMapping(path = "/new", params = "do=change")
    ModelAndView change(Actor actor, TransferForm form, Visit visit) {
        return form(actor, form, visit);
    }

    @PostMapping("/new")
    ModelAndView review(Actor actor, TransferForm form, Visit visit) {
        return visit.attempt(
                () -> {
                    TransferOrder order = order(
                            actor,
                            form,
                            unit -> new AmountReader(visit.language(), unit).read("amount", form.amount()));
                    return page("ledger/transfer-summary", visit)
                            .addObject("summary", transfers.preview(actor, order))
                            .addObject("form", visit.form(form));
                },
                () -> form(actor, form, visit));
    }

    /** Moves the exact amount that the summary showed. What was typed is not read again: the language may have changed. */
    @PostMapping(path = "/new", params = "do=confirm")
    ModelAndView confirm(Actor actor, @RequestParam @Nullable String exactAmount, TransferForm form, Visit visit) {
        return visit.submit(
                () -> {
                    TransferView transfer = transfers.transfer(
                            actor, order(actor, form, unit -> Money.parse("amount", exactAmount, unit)));
                    return visit.done(
                            "/transfers/" + transfer.id(), "transfer.done", transfer.amount(), transfer.reference());
                },
                () -> form(actor, form, visit));
    }

    private TransferOrder order(Actor actor, TransferForm form, Function<Unit, Money> amount) {
        Checks checks = new Checks();
        checks.run(() -> Fields.uuid("fromId", form.fromId()));
        checks.run(() -> Fields.uuid("toId", form.toId()));
        checks.run(() -> Fields.filled("amount", form.amount()));
        checks.refuseIfAny();
        AccountView from = accounts.require(actor, "fromId", Fields.uuid("fromId", form.fromId()));
        return new TransferOrder(
                from.id(),
                Fields.uuid("toId", form.toId()),
                amount.apply(from.balance().unit()),
                form.note());
    }

    private static ModelAndView page(String template, Visit visit) {
        return new ModelAndView(template, "labels", new AccountLabels(visit.wording()));
    }
}
