package org.crewbook.ledger.web.transfer;

import java.util.List;
import java.util.function.Function;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.transfer.TransferOrder;
import org.crewbook.ledger.application.transfer.TransferService;
import org.crewbook.ledger.application.transfer.TransferView;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.pages.Outcome;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** Making a transfer: a form, then a summary to confirm. */
@Controller
@RequestMapping("/transfers/new")
class NewTransferPage {

    record TransferForm(
            @Nullable String fromId,
            @Nullable String toId,
            @Nullable String amount,
            @Nullable String note,
            @Nullable String exchange) {}

    /** The figures of the summary, exactly. What was typed is not read again: the language may have changed. */
    record Shown(
            @Nullable String exactAmount,
            @Nullable String exactFee,
            @Nullable String exactRate) {}

    private final TransferService transfers;
    private final AccountQueries accounts;

    NewTransferPage(TransferService transfers, AccountQueries accounts) {
        this.transfers = transfers;
        this.accounts = accounts;
    }

    static Outcome outcomeOf(TransferView transfer, Visit visit) {
        String path = "/transfers/" + transfer.id();
        if (transfer.status() == TransferStatus.REVERSED && !transfer.fee().isZero()) {
            return visit.done(path, "transfer.reversedWithFee", transfer.cost(), transfer.reference(), transfer.fee());
        }
        return visit.done(path, "transfer.now." + transfer.status(), transfer.amount(), transfer.reference());
    }

    @GetMapping
    ModelAndView form(Actor actor, TransferForm form, Visit visit) {
        AccountLabels labels = new AccountLabels(visit.wording());
        List<AccountView> sources = accounts.sources(actor);
        List<AccountName> payees = accounts.payees();
        return AccountLabels.page("ledger/new-transfer", visit)
                .addObject(
                        "form",
                        visit.form(form, Memo.NOTE)
                                .orElse(
                                        "fromId",
                                        sources.size() == 1
                                                ? sources.get(0).id().toString()
                                                : ""))
                .addObject("canPay", !sources.isEmpty())
                .addObject(
                        "severalUnits",
                        payees.stream().map(AccountName::currency).distinct().count() > 1)
                .addObject("sources", labels.sourceMenu(sources))
                .addObject("payees", labels.payeeMenu(payees));
    }

    @PostMapping(params = "do=change")
    ModelAndView change(Actor actor, TransferForm form, Visit visit) {
        return form(actor, form, visit);
    }

    @PostMapping
    ModelAndView review(Actor actor, TransferForm form, Visit visit) {
        return summary(actor, form, visit);
    }

    @GetMapping(params = Visit.REVIEW)
    ModelAndView summary(Actor actor, TransferForm form, Visit visit) {
        return visit.review(
                form,
                () -> summaryOf(actor, form, unit -> visit.amounts().read("amount", form.amount(), unit), visit),
                () -> form(actor, form, visit));
    }

    /** If the fee or the rate has changed, the summary comes again with the new ones. */
    @PostMapping(params = "do=confirm")
    ModelAndView confirm(Actor actor, TransferForm form, Shown shown, Visit visit) {
        Function<Unit, Money> exact = unit -> Money.parse("amount", shown.exactAmount(), unit);
        return visit.submit(
                () -> outcomeOf(transfers.transfer(actor, order(actor, form, exact, shown)), visit),
                () -> visit.wasRefusedFor(LedgerRefusals.TERMS_CHANGED)
                        ? visit.attempt(() -> summaryOf(actor, form, exact, visit), () -> form(actor, form, visit))
                        : form(actor, form, visit));
    }

    private ModelAndView summaryOf(Actor actor, TransferForm form, Function<Unit, Money> amount, Visit visit) {
        return AccountLabels.page("ledger/transfer-summary", visit)
                .addObject("summary", transfers.preview(actor, order(actor, form, amount, new Shown(null, null, null))))
                .addObject("form", visit.form(form));
    }

    private TransferOrder order(Actor actor, TransferForm form, Function<Unit, Money> amount, Shown shown) {
        Checks checks = new Checks();
        checks.run(() -> Fields.uuid("fromId", form.fromId()));
        checks.run(() -> Fields.uuid("toId", form.toId()));
        checks.run(() -> Fields.filled("amount", form.amount()));
        checks.refuseIfAny();
        AccountView from = accounts.require(actor, "fromId", Fields.uuid("fromId", form.fromId()));
        Unit unit = from.balance().unit();
        return new TransferOrder(
                from.id(),
                Fields.uuid("toId", form.toId()),
                amount.apply(unit),
                form.note(),
                Fields.given(form.exchange()).isPresent(),
                Fields.given(shown.exactFee()).map(fee -> Money.parse("amount", fee, unit)),
                Fields.given(shown.exactRate()).map(rate -> Rate.typed("amount", rate, Money::parse)));
    }
}
