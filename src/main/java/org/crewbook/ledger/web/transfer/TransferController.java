package org.crewbook.ledger.web.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.application.transfer.OversightService;
import org.crewbook.ledger.application.transfer.TransferQueries;
import org.crewbook.ledger.application.transfer.TransferView;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.database.TableSort;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The list of transfers, one transfer, and what a treasurer can do to it. */
@Controller
@RequestMapping("/transfers")
class TransferController {

    private final TransferQueries queries;
    private final OversightService oversight;

    TransferController(TransferQueries queries, OversightService oversight) {
        this.queries = queries;
        this.oversight = oversight;
    }

    @GetMapping
    ModelAndView list(
            Actor actor,
            @RequestParam @Nullable String status,
            @RequestParam @Nullable String q,
            @RequestParam @Nullable String sort,
            Paging paging,
            PageContext context) {
        TransferQueries.WithTotals found =
                queries.listWithTotals(actor, status, SearchText.of(q), TableSort.of(sort), paging);
        List<Choice> statuses =
                new ArrayList<>(Choice.ofAll(TransferStatus.values(), "transfer.status.", context.wording()));
        statuses.add(0, new Choice("", context.wording().text("charge.anyStatus")));
        return AccountLabels.page("ledger/transfers", context)
                .addObject("page", found.page())
                .addObject("totals", found.totals())
                .addObject("statuses", statuses)
                .addObject("inReview", queries.countInReview(actor))
                .addObject("status", status);
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, PageContext context) {
        return AccountLabels.page("ledger/transfer", context).addObject("transfer", queries.get(actor, id));
    }

    @PostMapping("/{id}/{action:approve|decline|reverse}")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/transfers/{id}")
    Redirect oversee(
            Actor actor, @PathVariable UUID id, @PathVariable String action, @RequestParam @Nullable String charge) {

        TransferView transfer = switch (action) {
            case "approve" -> oversight.approve(actor, id);
            case "decline" -> oversight.decline(actor, id, chosen(actor, id, charge));
            default -> oversight.reverse(actor, id, chosen(actor, id, charge));
        };
        Redirect decided = TransferFormController.redirectTo(transfer);
        return transfer.chargeId() == null || charge == null
                ? decided
                : decided.withNotice("charge.afterwards." + chosen(actor, id, charge));
    }

    /** A debt is never waived unasked. Without a charge, the answer makes no difference. */
    private Charge.Afterwards chosen(Actor actor, UUID id, @Nullable String charge) {
        if (charge == null && queries.get(actor, id).chargeId() != null) {
            throw Violation.of("CHARGE.CHOOSE_AFTERWARDS").refusal();
        }
        return Fields.optionalChoice("charge", charge, Charge.Afterwards.class).orElse(Charge.Afterwards.OWED);
    }
}
