package org.crewbook.shifts.application.hours;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.ledger.Payments;
import org.crewbook.ledger.TransferUndone;
import org.crewbook.people.Addressee;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shifts.domain.hours.DutyPeriod;
import org.crewbook.shifts.domain.hours.Hours;
import org.crewbook.shifts.domain.hours.WorkEntry;
import org.crewbook.shifts.domain.hours.WorkEntryRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer pays for approved hours out of a fund, by ordinary transfers. Hours whose transfer is undone can be paid again. */
@Service
public class HoursPaymentService {

    /** Which hours are paid, from where, and at how much each. */
    public record Terms(DutyPeriod period, UUID fundId, Money rate) {}

    private final WorkEntryRepository entries;
    private final WorkQueries queries;
    private final Audiences audiences;
    private final Payments payments;
    private final EntityManager session;

    HoursPaymentService(
            WorkEntryRepository entries,
            WorkQueries queries,
            Audiences audiences,
            Payments payments,
            EntityManager session) {
        this.entries = entries;
        this.queries = queries;
        this.audiences = audiences;
        this.payments = payments;
        this.session = session;
    }

    public Reckoning preview(Actor actor, Terms terms) {

        payments.requireFundIn(actor, terms.fundId(), terms.rate().unit());
        Map<PersonId, Hours> unpaid = queries.sums(WorkEntry.Status.APPROVED, terms.period(), true);
        return Reckoning.of(
                audiences.peopleIn(new Audience.Everyone()).stream()
                        .map(Addressee::person)
                        .toList(),
                person -> unpaid.getOrDefault(person, Hours.NONE),
                terms.rate());
    }

    @Transactional
    public Reckoning pay(Actor actor, Terms terms, @Nullable String shown, Wording wording) {
        Reckoning reckoning = preview(actor, terms).requireAsShown(shown);
        DutyPeriod period = terms.period();
        for (Reckoning.Line line : reckoning.lines()) {
            List<WorkEntry> unpaid = entries.lockUnpaid(line.person().id(), period.first(), period.last());
            if (!unpaid.stream()
                    .map(WorkEntry::hours)
                    .reduce(Hours.NONE, Hours::plus)
                    .toString()
                    .equals(line.hours())) {
                throw Reckoning.changed();
            }
            UUID transfer = payments.payFromFund(
                    actor,
                    terms.fundId(),
                    line.person().id(),
                    line.amount(),
                    wording.text("hours.pay.note", wording.exact(line.hours()), period.first(), period.last()));
            unpaid.forEach(entry -> entry.notePaidBy(transfer));
            // Each query would otherwise look through everyone who has been paid so far.
            session.flush();
            session.clear();
        }
        return reckoning;
    }

    @EventListener
    void on(TransferUndone undone) {
        entries.findByTransferId(undone.id()).forEach(WorkEntry::notePaymentUndone);
    }
}
