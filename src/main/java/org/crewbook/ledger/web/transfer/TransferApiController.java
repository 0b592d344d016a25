package org.crewbook.ledger.web.transfer;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.transfer.OversightService;
import org.crewbook.ledger.application.transfer.TransferCommand;
import org.crewbook.ledger.application.transfer.TransferQueries;
import org.crewbook.ledger.application.transfer.TransferService;
import org.crewbook.ledger.application.transfer.TransferSummary;
import org.crewbook.ledger.application.transfer.TransferView;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.database.TableSort;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Money")
class TransferApiController {

    private static final String ABOUT_CHARGE = "If it paid dues: whether they are OWED again, or WAIVED";

    record TransferToMake(
            @Nullable UUID fromId,
            @Nullable UUID toId,
            @Nullable MoneyJson amount,
            @Nullable String note,

            @Schema(description = "Needed between different units") @Nullable
            Boolean exchange,

            @Schema(description = "Refuse if the fee is any other") @Nullable
            MoneyJson expectedFee,

            @Schema(description = "Refuse if the rate is any other") @Nullable
            String expectedRate) {

        TransferCommand order(UnitService units) {
            return new TransferCommand(
                    Fields.required("fromId", fromId),
                    Fields.required("toId", toId),
                    MoneyJson.read("amount", amount, units),
                    note,
                    Boolean.TRUE.equals(exchange),
                    Optional.ofNullable(expectedFee).map(fee -> MoneyJson.read("expectedFee", fee, units)),
                    Optional.ofNullable(expectedRate).map(rate -> Rate.typed("expectedRate", rate, Money::parse)));
        }
    }

    private final TransferService transfers;
    private final OversightService oversight;
    private final TransferQueries queries;
    private final AccountQueries accounts;
    private final UnitService units;

    TransferApiController(
            TransferService transfers,
            OversightService oversight,
            TransferQueries queries,
            AccountQueries accounts,
            UnitService units) {
        this.transfers = transfers;
        this.oversight = oversight;
        this.queries = queries;
        this.accounts = accounts;
        this.units = units;
    }

    @GetMapping("/transfers")
    @Operation(summary = "List transfers, newest first; a member sees those of their own accounts")
    Page<TransferView> listTransfers(
            Actor actor,
            @RequestParam @Parameter(description = "Such as IN_REVIEW") @Nullable String status,
            @RequestParam
                    @Parameter(description = "Words from the reference, the note, an account or its owner")
                    @Nullable
                    String q,
            Paging paging) {
        return queries.list(actor, status, SearchText.of(q), TableSort.of(null), paging);
    }

    @GetMapping("/transfers/{id}")
    @Operation(summary = "Read a transfer")
    TransferView readTransfer(Actor actor, @PathVariable UUID id) {
        return queries.get(actor, id);
    }

    @PostMapping("/transfers")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Transfer money, as a member only from your own accounts; 202 means that it waits in review")
    ResponseEntity<TransferView> transfer(Actor actor, @RequestBody TransferToMake body, Idempotency idempotency) {
        return idempotency.once(
                () -> transfers.transfer(actor, body.order(units)),
                made -> made.status() == TransferStatus.IN_REVIEW ? HttpStatus.ACCEPTED : HttpStatus.CREATED);
    }

    @PostMapping("/transfers/preview")
    @Operation(summary = "Learn a transfer's fee, rate and what would arrive, and move nothing")
    @Idempotent
    TransferSummary previewTransfer(Actor actor, @RequestBody TransferToMake body) {
        return transfers.preview(actor, body.order(units));
    }

    @PostMapping("/transfers/{id}/approve")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Approve a transfer that someone else made")
    @Idempotent
    TransferView approveTransfer(Actor actor, @PathVariable UUID id) {
        return oversight.approve(actor, id);
    }

    @PostMapping("/transfers/{id}/decline")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Decline a transfer that someone else made, and free its funds")
    @Idempotent
    TransferView declineTransfer(
            Actor actor,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "WAIVED") @Parameter(description = ABOUT_CHARGE) Charge.Afterwards charge) {
        return oversight.decline(actor, id, charge);
    }

    @PostMapping("/transfers/{id}/reverse")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Post the opposite of a transfer, fee included")
    @Idempotent
    TransferView reverseTransfer(
            Actor actor,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "WAIVED") @Parameter(description = ABOUT_CHARGE) Charge.Afterwards charge) {
        return oversight.reverse(actor, id, charge);
    }

    @GetMapping("/payees")
    @Operation(summary = "List the accounts that can be paid into, without their balances")
    Page<AccountName> listPayees(Paging paging) {
        return accounts.payees(paging);
    }
}
