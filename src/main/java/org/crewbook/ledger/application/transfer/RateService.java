package org.crewbook.ledger.application.transfer;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.domain.exchange.ExchangeRates;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.exchange.ReferenceRates;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The rates in force: those a treasurer entered, each for one direction, and behind them the central bank's. */
@Service
public class RateService implements ExchangeRates {

    /**
     * A rate, and the day it was entered or published.
     *
     * @param fundId the organisation's account that pays for each exchange at it
     */
    @Schema(name = "ExchangeRate")
    public record RateView(
            String from,
            String to,
            String rate,
            LocalDate date,
            boolean byHand,
            @Nullable UUID fundId,
            @Nullable String fund) {}

    private final JdbcClient jdbc;
    private final SettingsService settings;
    private final AuditLog audit;
    private final AccountQueries accounts;

    RateService(JdbcClient jdbc, SettingsService settings, AuditLog audit, AccountQueries accounts) {
        this.jdbc = jdbc;
        this.settings = settings;
        this.audit = audit;
        this.accounts = accounts;
    }

    @Override
    public Optional<Rate> between(Unit from, Unit to) {
        return jdbc.sql("SELECT rate FROM exchange_rate WHERE from_code = ? AND to_code = ?")
                .params(from.code(), to.code())
                .query((row, number) -> Rate.parse(row.getString(1)))
                .optional()
                .or(() -> reference().flatMap(rates -> rates.between(from.code(), to.code())));
    }

    public List<RateView> all() {
        return jdbc.sql("""
                        SELECT from_code, to_code, rate, set_on, TRUE AS by_hand, fund_id, (SELECT name FROM account WHERE id = fund_id) FROM exchange_rate
                        UNION ALL SELECT 'EUR', code, per_euro, published_on, FALSE, NULL, NULL FROM reference_rate ORDER BY 5 DESC, 1, 2""")
                .query((row, number) -> new RateView(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getObject(4, LocalDate.class),
                        row.getBoolean(5),
                        row.getObject(6, UUID.class),
                        row.getString(7)))
                .list();
    }

    @Transactional
    public RateView set(Actor actor, Unit from, Unit to, Rate rate, @Nullable UUID fundId) {
        if (from.equals(to)) {
            throw Violation.of("RATE.SAME_UNIT").at("to").refusal();
        }
        drop(actor, from, to, rate.toString());
        String fund = fundId == null
                ? null
                : accounts.funds(actor).stream()
                        .filter(account -> account.id().equals(fundId)
                                && account.balance().unit().equals(to))
                        .findFirst()
                        .orElseThrow(() -> Violation.of("ACCOUNT.FUND_NEEDED")
                                .at("fundId")
                                .with("currency", to.code())
                                .refusal())
                        .name();
        RateView view = new RateView(from.code(), to.code(), rate.toString(), settings.today(), true, fundId, fund);
        jdbc.sql("INSERT INTO exchange_rate (from_code, to_code, rate, set_on, fund_id) VALUES (?, ?, ?, ?, ?)")
                .params(view.from(), view.to(), view.rate(), view.date())
                .param(fundId)
                .update();
        return view;
    }

    @Transactional
    public void remove(Actor actor, Unit from, Unit to) {
        drop(actor, from, to, "");
    }

    private void drop(Actor actor, Unit from, Unit to, String replacement) {
        actor.require(Role.TREASURER);
        audit.record(actor, AuditKind.EXCHANGE_RATE, from.code() + "/" + to.code(), replacement);
        settings.lock();
        jdbc.sql("DELETE FROM exchange_rate WHERE from_code = ? AND to_code = ?")
                .params(from.code(), to.code())
                .update();
    }

    /** Replaces all the central bank's rates, but never with older ones. */
    @Transactional
    void load(ReferenceRates rates) {
        settings.lock();
        reference().filter(known -> known.date().isAfter(rates.date())).ifPresent(newer -> {
            throw Violation.of("RATE.FILE_OLDER")
                    .at("file")
                    .with("date", newer.date())
                    .refusal();
        });
        jdbc.sql("DELETE FROM reference_rate").update();
        rates.perEuro()
                .forEach((code, rate) -> jdbc.sql(
                                "INSERT INTO reference_rate (code, per_euro, published_on) VALUES (?, ?, ?)")
                        .params(code, rate.toString(), rates.date())
                        .update());
    }

    private Optional<ReferenceRates> reference() {
        List<RateView> published = all().stream().filter(rate -> !rate.byHand()).toList();
        return published.stream()
                .findFirst()
                .map(any -> new ReferenceRates(
                        any.date(),
                        published.stream().collect(Collectors.toMap(RateView::to, rate -> Rate.parse(rate.rate())))));
    }
}
