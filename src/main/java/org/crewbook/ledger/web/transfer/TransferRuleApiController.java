package org.crewbook.ledger.web.transfer;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import org.crewbook.ledger.application.transfer.RateService;
import org.crewbook.ledger.application.transfer.ReferenceRateLoader;
import org.crewbook.ledger.application.transfer.RuleService;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.exchange.ReferenceRates;
import org.crewbook.ledger.domain.policy.TransferRules;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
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
@Tag(name = "Rules and rates")
class TransferRuleApiController {

    /** A rule that is left out is off, so a misspelt one must not be passed over as other unknown fields are. */
    record RulesToSet(
            @Nullable String singleLimit,
            @Nullable String dailyLimit,
            @Nullable String monthlyLimit,
            @Nullable String reviewAbove,
            @Nullable String feeFixed,
            @Nullable String feePercent,
            @JsonAnySetter @Schema(hidden = true) Map<String, Object> others) {
        TransferRules.Texts texts() {
            Refusal.ifAny(others.keySet().stream()
                    .limit(1)
                    .map(name -> Violation.of("FIELD.NOT_A_RULE").with("value", name))
                    .toList());
            return new TransferRules.Texts(singleLimit, dailyLimit, monthlyLimit, reviewAbove, feeFixed, feePercent);
        }
    }

    record RateToSet(@Nullable String rate, Change<UUID> fundId) {}

    record RatesLoaded(LocalDate date, int count) {}

    record UnitToAdd(
            @Nullable String code,
            @Nullable String name,
            @Nullable Long decimals) {}

    private final RuleService rules;
    private final RateService rates;
    private final ReferenceRateLoader loader;
    private final UnitService units;

    TransferRuleApiController(RuleService rules, RateService rates, ReferenceRateLoader loader, UnitService units) {
        this.rules = rules;
        this.rates = rates;
        this.loader = loader;
        this.units = units;
    }

    @GetMapping("/transfer-rules/{currency}")
    @Operation(summary = "Read a unit's limits, review amount and fee")
    TransferRules.Texts readRules(@PathVariable String currency) {
        return rules.rulesOf(units.require("currency", currency)).written(BigDecimal::toPlainString);
    }

    @PutMapping("/transfer-rules/{currency}")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Set a unit's rules, as decimal strings; one that is left out is off")
    TransferRules.Texts setRules(Actor actor, @PathVariable String currency, @RequestBody RulesToSet body) {
        rules.change(actor, TransferRules.typed(units.require("currency", currency), body.texts(), Money::parse));
        return readRules(currency);
    }

    @GetMapping("/exchange-rates")
    @Operation(summary = "List the rates entered by hand, then the central bank's")
    Page<RateService.RateView> listRates(Paging paging) {
        return Page.of(rates.all(), paging);
    }

    @PutMapping("/exchange-rates/{from}/{to}")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Set the rate for one direction, as a decimal string; its fund stays unless fundId is given")
    RateService.RateView setRate(
            Actor actor, @PathVariable String from, @PathVariable String to, @RequestBody RateToSet body) {
        UUID fundId = rates.all().stream()
                .filter(rate -> rate.from().equals(from) && rate.to().equals(to))
                .findFirst()
                .map(RateService.RateView::fundId)
                .orElse(null);
        return rates.set(
                actor,
                units.require("from", from),
                units.require("to", to),
                Rate.typed("rate", body.rate(), Money::parse),
                body.fundId().appliedTo(fundId));
    }

    @DeleteMapping("/exchange-rates/{from}/{to}")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a rate that was entered by hand")
    void removeRate(Actor actor, @PathVariable String from, @PathVariable String to) {
        rates.remove(actor, units.require("from", from), units.require("to", to));
    }

    @PutMapping(path = "/exchange-rates/ecb", consumes = Uploads.BYTES)
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Load the European Central Bank's daily file, sent as application/octet-stream")
    RatesLoaded loadReferenceRates(Actor actor, InputStream file) throws IOException {
        ReferenceRates read = loader.read(FileRefusals.readAtMost(file, ReferenceRateLoader.MEGABYTES));
        loader.load(actor, read);
        return new RatesLoaded(read.date(), read.perEuro().size());
    }

    @GetMapping("/units")
    @Operation(summary = "List the organisation's own units")
    Page<UnitService.OwnUnit> listUnits(Paging paging) {
        return Page.of(units.own(), paging);
    }

    @PostMapping("/units")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a unit of the organisation's own, such as points or hours")
    @Idempotent
    UnitService.OwnUnit addUnit(Actor actor, @RequestBody UnitToAdd body) {
        return units.add(actor, body.code(), body.name(), Fields.required("decimals", body.decimals()));
    }
}
