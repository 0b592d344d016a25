package org.crewbook.books.web.claim;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.Locale;
import java.util.UUID;
import org.crewbook.books.application.ReceiptService;
import org.crewbook.books.application.claim.ClaimPaymentService;
import org.crewbook.books.application.claim.ClaimQueries;
import org.crewbook.books.application.claim.ClaimService;
import org.crewbook.books.application.claim.ClaimView;
import org.crewbook.books.domain.claim.Claim;
import org.crewbook.books.web.ReceiptUploads;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping(path = Requests.API + "/claims", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Books")
class ClaimApiController {

    record ClaimToSubmit(
            @Nullable String text,
            @Nullable MoneyJson amount,
            @Nullable String date,
            @Nullable UUID categoryId,
            @Nullable String activity,
            @Nullable String iban) {}

    record ClaimApproval(@Nullable UUID categoryId) {}

    record ClaimRefusal(@Nullable String reason) {}

    record ClaimPayment(
            Claim.@Nullable Payment via,
            @Nullable UUID fundId,
            @Nullable UUID placeId) {}

    private final ClaimService claims;
    private final ClaimPaymentService payments;
    private final ClaimQueries queries;
    private final ReceiptUploads receipts;
    private final UnitService units;
    private final Wordings wordings;

    ClaimApiController(
            ClaimService claims,
            ClaimPaymentService payments,
            ClaimQueries queries,
            ReceiptUploads receipts,
            UnitService units,
            Wordings wordings) {
        this.claims = claims;
        this.payments = payments;
        this.queries = queries;
        this.receipts = receipts;
        this.units = units;
        this.wordings = wordings;
    }

    @GetMapping
    @Operation(summary = "List claims, those that wait first; a member sees their own")
    Page<ClaimView> listClaims(Actor actor, @RequestParam Claim.@Nullable Status status, Paging paging) {
        return queries.list(actor, status, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a claim")
    ClaimView readClaim(Actor actor, @PathVariable UUID id) {
        return queries.get(actor, id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Ask to be paid back")
    @Idempotent
    ClaimView submitClaim(Actor actor, @RequestBody ClaimToSubmit body) {
        return claims.submit(
                actor,
                ClaimService.typed(
                        body.text(),
                        () -> MoneyJson.read("amount", body.amount(), units),
                        body.date(),
                        body.categoryId(),
                        body.activity(),
                        body.iban(),
                        UUID.randomUUID()));
    }

    @PostMapping("/{id}/approve")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Approve someone else's claim")
    @Idempotent
    ClaimView approveClaim(
            Actor actor, @PathVariable UUID id, @RequestBody(required = false) @Nullable ClaimApproval body) {
        return claims.approve(actor, id, body == null ? null : body.categoryId());
    }

    @PostMapping("/{id}/decline")
    @Operation(summary = "Decline a claim as a treasurer, or withdraw one's own")
    @Idempotent
    ClaimView declineClaim(
            Actor actor, @PathVariable UUID id, @RequestBody(required = false) @Nullable ClaimRefusal body) {
        return claims.decline(actor, id, body == null ? null : body.reason());
    }

    @PostMapping("/{id}/pay")
    @RequiresRole(Role.TREASURER)
    @Operation(
            summary = "Pay an approved claim into the member's balance, or record that it was paid by bank or in cash")
    @Idempotent
    ClaimView payClaim(Actor actor, @PathVariable UUID id, @RequestBody ClaimPayment body, Locale language) {
        return payments.pay(
                actor, id, Fields.required("via", body.via()), body.fundId(), body.placeId(), wordings.in(language));
    }

    @GetMapping("/{id}/receipts")
    @Operation(summary = "List a claim's receipts")
    Page<ReceiptService.Receipt> listClaimReceipts(Actor actor, @PathVariable UUID id, Paging paging) {
        return Page.of(receipts.in(queries.get(actor, id).dossier()), paging);
    }

    @PostMapping(path = "/{id}/receipts", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a photo or a PDF of up to 15 MB to a claim, sent as the multipart field named file")
    ReceiptService.Receipt addClaimReceipt(
            Actor actor, @PathVariable UUID id, @RequestPart MultipartFile file, Idempotency idempotency)
            throws IOException {
        return receipts.keep(actor, queries.dossierToAddTo(actor, id), file, idempotency);
    }
}
