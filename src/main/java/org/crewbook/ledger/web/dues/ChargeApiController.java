package org.crewbook.ledger.web.dues;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.dues.ChargeFilter;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.ledger.application.dues.ChargeService;
import org.crewbook.ledger.application.dues.ChargeView;
import org.crewbook.ledger.application.dues.IncomingPaymentService;
import org.crewbook.ledger.application.dues.OneOffChargeService;
import org.crewbook.ledger.application.dues.Payers;
import org.crewbook.ledger.application.dues.Reminders;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.ChargeTerms;
import org.crewbook.people.Audience;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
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
@Tag(name = "Dues")
class ChargeApiController {

    record ChargesToMake(
            @Nullable String text,
            @Nullable MoneyJson amount,
            @Nullable UUID toId,
            @Nullable List<PersonId> personIds,
            @Nullable UUID groupId,

            @Schema(format = "date", description = "Without it, they are in arrears at once") @Nullable
            String dueOn) {

        ChargeTerms terms(UnitService units) {
            return ChargeTerms.typed(text, () -> MoneyJson.read("amount", amount, units), dueOn);
        }
    }

    record MoneyReceived(
            @Schema(allowableValues = {"CASH", "BANK"}) @Nullable
            String via,

            @Schema(description = "All that is outstanding, unless it is given") @Nullable
            MoneyJson amount,

            @Schema(format = "date") @Nullable String date) {}

    private final ChargeService charges;
    private final OneOffChargeService oneOffs;
    private final IncomingPaymentService payments;
    private final Reminders reminders;
    private final ChargeQueries queries;
    private final AccountQueries accounts;
    private final UnitService units;

    ChargeApiController(
            ChargeService charges,
            OneOffChargeService oneOffs,
            IncomingPaymentService payments,
            Reminders reminders,
            ChargeQueries queries,
            AccountQueries accounts,
            UnitService units) {
        this.charges = charges;
        this.oneOffs = oneOffs;
        this.payments = payments;
        this.reminders = reminders;
        this.queries = queries;
        this.accounts = accounts;
        this.units = units;
    }

    @GetMapping("/charges")
    @Operation(summary = "List charges, newest first; a member sees their own")
    Page<ChargeView> findCharges(Actor actor, @ParameterObject ChargeFilter filter, Paging paging) {
        return queries.list(actor, filter, paging);
    }

    @GetMapping("/arrears")
    @Operation(summary = "List the charges that are overdue; a member sees their own")
    Page<ChargeView> listArrears(Actor actor, Paging paging) {
        return queries.list(actor, ChargeFilter.ALL.withStatus(Charge.Status.IN_ARREARS.name()), paging);
    }

    @GetMapping("/charges/{id}")
    @Operation(summary = "Read a charge")
    ChargeView readCharge(Actor actor, @PathVariable UUID id) {
        return queries.get(actor, id);
    }

    @GetMapping("/charges/{id}/payments")
    @Operation(summary = "List a charge's payments, oldest first")
    Page<ChargeQueries.PaymentView> listChargePayments(Actor actor, @PathVariable UUID id, Paging paging) {
        return Page.of(queries.paymentsOf(queries.get(actor, id).id()), paging);
    }

    @PostMapping("/charges")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Charge people or a group once; those who have left or are deactivated are passed over")
    @Idempotent
    Page<ChargeView> createCharges(Actor actor, @RequestBody ChargesToMake body) {
        List<ChargeView> made = oneOffs.charge(
                actor,
                body.terms(units),
                Audience.of(body.groupId(), body.personIds()),
                Fields.required("toId", body.toId()));
        return new Page<>(made, null, made.size());
    }

    @PostMapping("/charges/preview")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Learn who would be charged and written to, and charge nobody")
    @Idempotent
    Payers.Preview previewCharges(Actor actor, @RequestBody ChargesToMake body) {
        return oneOffs.preview(
                actor,
                body.terms(units),
                Audience.of(body.groupId(), body.personIds()),
                accounts.payee("toId", Fields.required("toId", body.toId())));
    }

    @PostMapping("/charges/remind")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Remind those who owe one of the charges that the filter finds, within a minute")
    @Idempotent
    Reminders.Reminded remindOfCharges(Actor actor, @ParameterObject ChargeFilter filter) {
        return reminders.remindNow(actor, filter);
    }

    @PostMapping("/charges/{id}/receive")
    @RequiresRole(Role.TREASURER)
    @Operation(
            summary =
                    "Record cash or a bank transfer for a charge; what it does not need settles the payer's other charges")
    @Idempotent
    ChargeView receiveForCharge(Actor actor, @PathVariable UUID id, @RequestBody MoneyReceived body) {
        IncomingPaymentService.Payment payment = IncomingPaymentService.Payment.typed(
                body.via(),
                () -> Optional.ofNullable(body.amount()).map(sent -> MoneyJson.read("amount", sent, units)),
                body.date());
        return payments.receive(actor, id, payment, Optional.empty()).charge();
    }

    @PostMapping("/charges/{id}/pay")
    @Operation(summary = "Pay a charge from the payer's balance now; for its payer or a treasurer")
    @Idempotent
    ChargeView payCharge(Actor actor, @PathVariable UUID id) {
        return charges.pay(actor, id);
    }

    @PostMapping("/charges/{id}/waive")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Waive a charge")
    @Idempotent
    ChargeView waiveCharge(Actor actor, @PathVariable UUID id) {
        return charges.waive(actor, id);
    }

    @PostMapping("/charges/{id}/reinstate")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Undo a waiver; the charge is tried again from tomorrow")
    @Idempotent
    ChargeView reinstateCharge(Actor actor, @PathVariable UUID id) {
        return charges.reinstate(actor, id);
    }
}
