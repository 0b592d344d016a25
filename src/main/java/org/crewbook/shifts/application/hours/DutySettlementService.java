package org.crewbook.shifts.application.hours;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.ledger.Payments;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shifts.domain.hours.Duty;
import org.crewbook.shifts.domain.hours.DutyPeriod;
import org.crewbook.shifts.domain.hours.DutyRepository;
import org.crewbook.shifts.domain.hours.Hours;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer turns the hours that are missing from a period into charges. */
@Service
public class DutySettlementService {

    /** The period that has the day, what each missing hour costs, and where it is paid to. */
    public record Terms(LocalDate day, UUID fundId, Money rate) {}

    private final DutyRepository duties;
    private final DutyQueries queries;
    private final Payments payments;
    private final SettingsService settings;

    DutySettlementService(DutyRepository duties, DutyQueries queries, Payments payments, SettingsService settings) {
        this.duties = duties;
        this.queries = queries;
        this.payments = payments;
        this.settings = settings;
    }

    @Transactional(readOnly = true)
    public Reckoning preview(Actor actor, UUID id, Terms terms) {
        payments.requireFundIn(actor, terms.fundId(), terms.rate().unit());
        Duty duty = queries.find(id);
        DutyPeriod period = duty.terms().periodOf(terms.day());
        duty.requireCanSettle(period, settings.today());
        return reckon(duty, period, terms.rate());
    }

    @Transactional
    public Reckoning settle(Actor actor, UUID id, Terms terms, @Nullable String shown, Wording wording) {
        payments.requireFundIn(actor, terms.fundId(), terms.rate().unit());
        Duty duty = duties.lock(id).orElseThrow(Refusal::notFound);
        DutyPeriod period = duty.terms().periodOf(terms.day());
        duty.settle(period, settings.today());
        Reckoning reckoning = reckon(duty, period, terms.rate()).requireAsShown(shown);
        payments.charge(
                actor,
                terms.fundId(),
                wording.text("duty.charge", duty.terms().name(), period.last()),
                reckoning.lines().stream()
                        .collect(Collectors.toMap(line -> line.person().id(), Reckoning.Line::amount)));
        return reckoning;
    }

    private Reckoning reckon(Duty duty, DutyPeriod period, Money rate) {
        List<DutyView.Member> behind = queries.behindIn(duty, period);
        Map<PersonId, Hours> missing = behind.stream()
                .collect(Collectors.toMap(
                        member -> member.person().id(), member -> new Hours(new BigDecimal(member.missing()))));
        return Reckoning.of(
                behind.stream().map(DutyView.Member::person).toList(),
                person -> missing.getOrDefault(person, Hours.NONE),
                rate);
    }
}
