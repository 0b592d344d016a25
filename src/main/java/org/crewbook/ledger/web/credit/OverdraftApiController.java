package org.crewbook.ledger.web.credit;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.StandingOverdraftService;
import org.crewbook.ledger.application.credit.CreditQueries;
import org.crewbook.ledger.application.credit.CreditService;
import org.crewbook.ledger.application.credit.CreditView;
import org.crewbook.ledger.application.credit.OverdraftLimitService;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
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
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Overdrafts")
class OverdraftApiController {

    record CreditLimit(@Nullable MoneyJson amount) {}

    record CreditSetting(@Nullable Boolean given) {}

    private final CreditService credit;
    private final CreditQueries queries;
    private final AccountQueries accounts;
    private final UnitService units;
    private final StandingOverdraftService standing;
    private final OverdraftLimitService limits;

    OverdraftApiController(
            CreditService credit,
            CreditQueries queries,
            AccountQueries accounts,
            UnitService units,
            StandingOverdraftService standing,
            OverdraftLimitService limits) {
        this.credit = credit;
        this.queries = queries;
        this.accounts = accounts;
        this.units = units;
        this.standing = standing;
        this.limits = limits;
    }

    @GetMapping("/settings/credit")
    @Operation(summary = "Read whether the organisation gives overdrafts")
    CreditSetting readCreditSetting() {
        return new CreditSetting(credit.isGiven());
    }

    @PutMapping("/settings/credit")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Turn overdrafts on or off")
    CreditSetting changeCreditSetting(Actor actor, @RequestBody CreditSetting body) {
        credit.give(actor, Fields.required("given", body.given()));
        return body;
    }

    @PostMapping("/accounts/{id}/credit-requests")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Ask for an overdraft on an account of your own")
    @Idempotent
    CreditView requestCredit(Actor actor, @PathVariable UUID id, @RequestBody CreditLimit body) {
        return credit.request(actor, id, MoneyJson.read("amount", body.amount(), units));
    }

    @PutMapping("/accounts/{id}/credit-limit")
    @Operation(summary = "Lower an overdraft; for the owner or a treasurer")
    AccountView lowerCredit(Actor actor, @PathVariable UUID id, @RequestBody CreditLimit body) {
        limits.lower(actor, id, MoneyJson.read("amount", body.amount(), units));
        return accounts.get(actor, id);
    }

    @PutMapping("/accounts/{id}/granted-credit")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Give an account any overdraft, or with no amount its unit's standing one")
    AccountView grantCredit(Actor actor, @PathVariable UUID id, @RequestBody CreditLimit body) {
        limits.grant(
                actor, id, Optional.ofNullable(body.amount()).map(amount -> MoneyJson.read("amount", amount, units)));
        return accounts.get(actor, id);
    }

    @GetMapping("/standing-overdrafts")
    @Operation(summary = "List the overdraft that every member's account has, for each unit that has one")
    Page<Money> listStandingOverdrafts(Paging paging) {
        return Page.of(standing.all(), paging);
    }

    @PutMapping("/standing-overdrafts")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Set the standing overdraft of the amount's unit; zero ends it")
    CreditLimit setStandingOverdraft(Actor actor, @RequestBody CreditLimit body) {
        standing.set(actor, MoneyJson.read("amount", body.amount(), units));
        return body;
    }

    @GetMapping("/credit-requests")
    @Operation(summary = "List requests for overdrafts, newest first; a member sees their own")
    Page<CreditView> listCreditRequests(Actor actor, Paging paging) {
        return queries.list(actor, paging);
    }

    @PostMapping("/credit-requests/{id}/approve")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Approve a request that was referred")
    @Idempotent
    CreditView approveCredit(Actor actor, @PathVariable UUID id) {
        return credit.decide(actor, id, true);
    }

    @PostMapping("/credit-requests/{id}/decline")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Decline a request that was referred")
    @Idempotent
    CreditView declineCredit(Actor actor, @PathVariable UUID id) {
        return credit.decide(actor, id, false);
    }
}
