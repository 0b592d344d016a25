package org.crewbook.ledger.web.transfer;

import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.transfer.TransferCommand;
import org.crewbook.ledger.application.transfer.TransferService;
import org.crewbook.ledger.application.transfer.TransferView;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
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
class TransferFormController {

    record TransferForm(
            @Nullable String fromId,
            @Nullable String toId,
            @Nullable String amount,
            @Nullable String note,
            @Nullable String exchange) {

        void requireFilledIn() {
            Checks checks = new Checks();
            checks.run(() -> Fields.uuid("fromId", fromId));
            checks.run(() -> Fields.uuid("toId", toId));
            checks.run(() -> Fields.filled("amount", amount));
            checks.refuseIfAny();
        }

        TransferCommand order(Money exactAmount, Optional<Money> shownFee, Optional<Rate> shownRate) {
            return new TransferCommand(
                    Fields.uuid("fromId", fromId),
                    Fields.uuid("toId", toId),
                    exactAmount,
                    note,
                    Fields.given(exchange).isPresent(),
                    shownFee,
                    shownRate);
        }
    }

    /** The figures of the summary, exactly. What was typed is not read again: the language may have changed. */
    record ConfirmedFigures(
            @Nullable String exactAmount,
            @Nullable String exactFee,
            @Nullable String exactRate) {

        Money amountIn(Unit unit) {
            return Money.parse("amount", exactAmount, unit);
        }

        Optional<Money> feeIn(Unit unit) {
            return Fields.given(exactFee).map(fee -> Money.parse("amount", fee, unit));
        }

        Optional<Rate> rate() {
            return Fields.given(exactRate).map(rate -> Rate.typed("amount", rate, Money::parse));
        }
    }

    private final TransferService transfers;
    private final AccountQueries accounts;

    TransferFormController(TransferService transfers, AccountQueries accounts) {
        this.transfers = transfers;
        this.accounts = accounts;
    }

    static Redirect redirectTo(TransferView transfer) {
        String path = "/transfers/" + transfer.id();
        if (transfer.status() == TransferStatus.REVERSED && !transfer.fee().isZero()) {
            return Redirect.to(path)
                    .withNotice("transfer.reversedWithFee", transfer.cost(), transfer.reference(), transfer.fee());
        }
        return Redirect.to(path)
                .withNotice("transfer.now." + transfer.status(), transfer.amount(), transfer.reference());
    }

    @GetMapping
    ModelAndView form(Actor actor, TransferForm form, PageContext context) {
        Candidates<AccountView> sources = accounts.sourceCandidates(actor, null);
        Form shown = context.form(form, Memo.NOTE);
        if (!sources.exceed(1)) {
            sources.all().forEach(only -> shown.orElse("fromId", only.id().toString()));
        }
        return AccountLabels.page("ledger/new-transfer", context)
                .addObject("form", shown)
                .addObject("canPay", sources.exceed(0))
                .addObject("severalUnits", accounts.hasSeveralUnits())
                .addObject("sources", AccountLabels.sourcePicker("fromId", shown, List.of(), sources, context))
                .addObject("payees", AccountLabels.payeePicker(shown, List.of(), accounts.payeeCandidates(), context));
    }

    @PostMapping(params = "do=change")
    ModelAndView change(Actor actor, TransferForm form, PageContext context) {
        return form(actor, form, context);
    }

    @PostMapping
    @Summary
    @OnRefusal(show = "form")
    ModelAndView review(Actor actor, TransferForm form, PageContext context) {
        return summary(actor, form, context);
    }

    @GetMapping(params = Summary.PARAMETER)
    @Summary
    @OnRefusal(show = "form")
    ModelAndView summary(Actor actor, TransferForm form, PageContext context) {
        AccountView from = source(actor, form);
        Money amount =
                context.amounts().read("amount", form.amount(), from.balance().unit());
        return summaryOf(actor, form, amount, context);
    }

    @PostMapping(params = "do=confirm")
    @Idempotent
    @OnRefusal(show = "summaryOrForm")
    Redirect confirm(Actor actor, TransferForm form, ConfirmedFigures shown) {
        Unit unit = source(actor, form).balance().unit();
        TransferCommand order = form.order(shown.amountIn(unit), shown.feeIn(unit), shown.rate());
        TransferView transfer = transfers.transfer(actor, order);
        return redirectTo(transfer);
    }

    /** If the fee or the rate has changed, the summary comes again with the new ones. */
    @OnRefusal(show = "form")
    ModelAndView summaryOrForm(Actor actor, TransferForm form, ConfirmedFigures shown, PageContext context) {
        if (!context.wasRefusedFor(LedgerRefusals.TERMS_CHANGED)) {
            return form(actor, form, context);
        }
        return summaryOf(
                actor, form, shown.amountIn(source(actor, form).balance().unit()), context);
    }

    private ModelAndView summaryOf(Actor actor, TransferForm form, Money amount, PageContext context) {
        TransferCommand order = form.order(amount, Optional.empty(), Optional.empty());
        return AccountLabels.page("ledger/transfer-summary", context)
                .addObject("summary", transfers.preview(actor, order))
                .addObject("form", context.form(form));
    }

    private AccountView source(Actor actor, TransferForm form) {
        form.requireFilledIn();
        return accounts.require(actor, "fromId", Fields.uuid("fromId", form.fromId()));
    }
}
