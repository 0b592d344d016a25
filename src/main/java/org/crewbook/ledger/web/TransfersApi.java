package org.crewbook.ledger.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.TransferOrder;
import org.crewbook.ledger.application.TransferQueries;
import org.crewbook.ledger.application.TransferService;
import org.crewbook.ledger.application.TransferView;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Money")
class TransfersApi {

    record TransferToMake(
            @Nullable UUID fromId,
            @Nullable UUID toId,
            @Nullable MoneyJson amount,
            @Nullable String note) {

        TransferOrder order() {
            return new TransferOrder(
                    Fields.required("fromId", fromId),
                    Fields.required("toId", toId),
                    MoneyJson.read("amount", amount),
                    note);
        }
    }

    private final TransferService transfers;
    private final TransferQueries queries;
    private final AccountQueries accounts;

    TransfersApi(TransferService transfers, TransferQueries queries, AccountQueries accounts) {
        this.transfers = transfers;
        this.queries = queries;
        this.accounts = accounts;
    }

    @GetMapping("/transfers")
    @Operation(summary = "List transfers, newest first; a member sees those of their own accounts")
    Page<TransferView> listTransfers(Actor actor, Paging paging) {
        return queries.list(actor, paging);
    }

    @GetMapping("/transfers/{id}")
    @Operation(summary = "Read a transfer")
    TransferView readTransfer(Actor actor, @PathVariable UUID id) {
        return queries.get(actor, id);
    }

    @PostMapping("/transfers")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Transfer money; a member pays only from their own accounts")
    TransferView transfer(Actor actor, @RequestBody TransferToMake body, Idempotency idempotency) {
        return idempotency.once(() -> transfers.transfer(actor, body.order()));
    }

    @GetMapping("/payees")
    @Operation(summary = "List the accounts that can be paid into, without their balances")
    Page<AccountName> listPayees(Paging paging) {
        return accounts.payees(paging);
    }
}
