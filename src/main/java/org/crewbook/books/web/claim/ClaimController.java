package org.crewbook.books.web.claim;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.crewbook.books.application.ChartService;
import org.crewbook.books.application.claim.ClaimPaymentService;
import org.crewbook.books.application.claim.ClaimQueries;
import org.crewbook.books.application.claim.ClaimService;
import org.crewbook.books.application.claim.ClaimView;
import org.crewbook.books.domain.Particulars;
import org.crewbook.books.domain.claim.Claim;
import org.crewbook.books.web.AccountMenus;
import org.crewbook.books.web.ReceiptUploads;
import org.crewbook.ledger.LedgerFigures;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.files.QrCode;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/claims")
class ClaimController {

    private static final String ONE = "/claims/{id}";

    record ClaimForm(
            @Nullable String text,
            @Nullable String amount,
            @Nullable String date,
            @Nullable String categoryId,
            @Nullable String activity,
            @Nullable String iban) {}

    record DecisionForm(
            @Nullable String categoryId,
            @Nullable String reason,
            @Nullable String via,
            @Nullable String fundId) {}

    private final ClaimService claims;
    private final ClaimPaymentService payments;
    private final ClaimQueries queries;
    private final ChartService charts;
    private final ReceiptUploads receipts;
    private final LedgerFigures ledger;
    private final SettingsService settings;

    ClaimController(
            ClaimService claims,
            ClaimPaymentService payments,
            ClaimQueries queries,
            ChartService charts,
            ReceiptUploads receipts,
            LedgerFigures ledger,
            SettingsService settings) {
        this.claims = claims;
        this.payments = payments;
        this.queries = queries;
        this.charts = charts;
        this.receipts = receipts;
        this.ledger = ledger;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("books/claims").addObject("page", queries.list(actor, null, paging));
    }

    @GetMapping("/new")
    ModelAndView form(Actor actor, ClaimForm form, PageContext context) {
        Unit unit = claims.unit();
        Form shown = context.form(form, Claim.Request.TEXT, Particulars.ACTIVITY)
                .without("file")
                .orElse("date", settings.today().toString());
        return new ModelAndView("books/new-claim")
                .addObject(
                        "form",
                        context.wasRefused()
                                ? shown
                                : shown.orElse("iban", queries.lastIbanOf(actor).orElse("")))
                .addObject("currency", unit.code())
                .addObject("categories", categories(context))
                .addObject("kept", receipts.in(receipts.dossierOf(actor, context)));
    }

    @PostMapping("/new")
    @OnRefusal(show = "form")
    Redirect submit(
            Actor actor, ClaimForm form, @RequestParam @Nullable List<MultipartFile> file, PageContext context) {
        Unit unit = claims.unit();
        UUID dossier = receipts.dossierOf(actor, context);
        receipts.keep(actor, dossier, file);
        return context.once(() -> done(claims.submit(
                actor,
                ClaimService.typed(
                        form.text(),
                        () -> context.amounts().read("amount", form.amount(), unit),
                        form.date(),
                        Fields.uuidIfGiven("categoryId", form.categoryId()),
                        form.activity(),
                        form.iban(),
                        dossier))));
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, DecisionForm form, PageContext context) {
        ClaimView claim = queries.get(actor, id);
        return new ModelAndView("books/claim")
                .addObject("claim", claim)
                .addObject("own", actor.is(claim.claimant().id()))
                .addObject("receipts", receipts.in(claim.dossier()))
                .addObject("categories", categories(context))
                .addObject(
                        "funds",
                        actor.managesMoney()
                                ? AccountMenus.ofOptions(
                                        ledger.funds(claim.amount().unit()))
                                : List.of())
                .addObject(
                        "form",
                        context.form(form, Claim.Request.REASON)
                                .without("via")
                                .orElse("categoryId", Objects.toString(claim.categoryId(), "")));
    }

    @PostMapping(path = "/{id}", params = "do=approve")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "show")
    Redirect approve(Actor actor, @PathVariable UUID id, DecisionForm form) {
        return done(claims.approve(actor, id, Fields.uuidIfGiven("categoryId", form.categoryId())));
    }

    @PostMapping(path = "/{id}", params = "do=decline")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect decline(Actor actor, @PathVariable UUID id, DecisionForm form) {
        return done(claims.decline(actor, id, form.reason()));
    }

    @PostMapping("/{id}")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "show")
    Redirect pay(Actor actor, @PathVariable UUID id, DecisionForm form, PageContext context) {
        return done(payments.pay(
                actor,
                id,
                Fields.choice("via", form.via(), Claim.Payment.class),
                Fields.uuidIfGiven("fundId", form.fundId()),
                null,
                context.wording()));
    }

    @PostMapping("/{id}/receipts")
    @OnRefusal(redirect = ONE)
    Redirect attach(Actor actor, @PathVariable UUID id, @RequestParam @Nullable List<MultipartFile> file) {
        receipts.keep(actor, queries.dossierToAddTo(actor, id), file);
        return Redirect.to("/claims/" + id);
    }

    @GetMapping(path = "/{id}/qr.png", produces = MediaType.IMAGE_PNG_VALUE)
    @ResponseBody
    byte[] code(Actor actor, @PathVariable UUID id) {
        return QrCode.of(queries.get(actor, id).epcText().orElseThrow(Refusal::notFound))
                .png();
    }

    private List<Choice> categories(PageContext context) {
        return AccountMenus.optional(context.wording().text("books.noCategory"), charts.spendingCategories());
    }

    private static Redirect done(ClaimView claim) {
        return Redirect.to("/claims/" + claim.id()).withNotice("claim.now." + claim.status());
    }
}
