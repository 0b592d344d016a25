package org.crewbook.exchange.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.exchange.domain.HoursRequest;
import org.crewbook.exchange.domain.HoursRequestRepository;
import org.crewbook.ledger.Payments;
import org.crewbook.ledger.TransferUndone;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonRemoved;
import org.crewbook.people.PersonStanding;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** One member asks another for hours, or any other amount. The two of them see it, and the treasurers can open it. */
@Service
public class HoursRequestService implements PendingDecisions {

    public static final TextRule TEXT = HoursRequest.TEXT;

    /**
     * A request to be paid.
     *
     * @param transferId what paid it, which may itself wait for a review
     */
    @Schema(name = "HoursRequest")
    public record RequestView(
            UUID id,
            PersonName payee,
            PersonName payer,
            Money amount,
            String text,
            HoursRequest.Status status,
            @Nullable UUID transferId,
            boolean inReview,
            Instant createdAt) {}

    private static final Listing.Source<RequestView> REQUESTS = new Listing.Source<>(
            "r.*, e.name AS payee_name, e.namesake AS payee_namesake, p.name AS payer_name, p.namesake AS payer_namesake, t.status = 'IN_REVIEW' AS in_review",
            "hours_request r",
            "LEFT JOIN person e ON e.id = r.payee_id LEFT JOIN person p ON p.id = r.payer_id LEFT JOIN transfer t ON t.id = r.transfer_id",
            (row, number) -> new RequestView(
                    Columns.uuid(row, "id"),
                    Columns.person(row, "payee"),
                    Columns.person(row, "payer"),
                    Columns.money(row, "amount"),
                    row.getString("text"),
                    HoursRequest.Status.valueOf(row.getString("status")),
                    row.getObject("transfer_id", UUID.class),
                    row.getBoolean("in_review"),
                    Columns.instant(row, "created_at")));

    private final HoursRequestRepository requests;
    private final Payments payments;
    private final PeopleDirectory people;
    private final Notifier notifier;
    private final JdbcClient jdbc;
    private final Clock clock;

    HoursRequestService(
            HoursRequestRepository requests,
            Payments payments,
            PeopleDirectory people,
            Notifier notifier,
            JdbcClient jdbc,
            Clock clock) {
        this.requests = requests;
        this.payments = payments;
        this.people = people;
        this.notifier = notifier;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** The reader's own, those that wait first. */
    public Page<RequestView> list(Actor reader, Paging paging) {
        return REQUESTS.in(jdbc)
                .where(
                        "r.id IN (SELECT id FROM hours_request WHERE payer_id = :reader UNION SELECT id FROM hours_request WHERE payee_id = :reader)",
                        "reader",
                        reader.id())
                .page(ListOrder.ranked("(CASE WHEN r.status = 'ASKED' THEN 0 ELSE 1 END)", "r.position"), paging);
    }

    public RequestView get(Actor reader, UUID id) {
        RequestView request =
                REQUESTS.in(jdbc).where("r.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
        if (!reader.is(request.payee().id()) && !reader.is(request.payer().id()) && !reader.managesMoney()) {
            throw Refusal.forbidden();
        }
        return request;
    }

    @Transactional
    public RequestView ask(Actor payee, PersonId payer, Money amount, @Nullable String text) {
        HoursRequest request = new HoursRequest(payee.id(), payer, amount, text, clock.instant());
        PersonStanding asked = people.hold("payerId", payer);
        if (!asked.active()) {
            throw Violation.of("OFFER.PERSON_GONE")
                    .at("payerId")
                    .with("name", asked.name())
                    .refusal();
        }
        tell(payee, payer, NotificationKind.PAYMENT_ASKED, request);
        return get(payee, requests.saveAndFlush(request).id());
    }

    /** The transfer itself tells the payee. */
    @Transactional
    public RequestView confirm(Actor payer, UUID id, Optional<Money> shownFee) {
        HoursRequest request = requests.lock(id).orElseThrow(Refusal::notFound);
        request.confirm(
                payer.id(), () -> payments.pay(payer, request.payee(), request.amount(), request.text(), shownFee));
        return get(payer, requests.saveAndFlush(request).id());
    }

    @Transactional
    public RequestView callOff(Actor either, UUID id) {
        HoursRequest request = requests.lock(id).orElseThrow(Refusal::notFound);
        tell(either, request.callOff(either.id()), NotificationKind.PAYMENT_NOT_MADE, request);
        return get(either, requests.saveAndFlush(request).id());
    }

    @Override
    public List<Pending> pendingFor(Actor reader, Wording wording) {
        long waiting = REQUESTS.in(jdbc)
                .where("r.payer_id = :reader AND r.status = 'ASKED'", "reader", reader.id())
                .count();
        return List.of(Pending.of(wording, "ask.pending", waiting, "/hours-requests"));
    }

    @EventListener
    void on(TransferUndone undone) {
        requests.findByTransferId(undone.id()).ifPresent(HoursRequest::noteUndone);
    }

    @EventListener
    @Order(0)
    void on(PersonRemoved removed) {
        requests.lockOpenOf(removed.id())
                .forEach(request -> tell(
                        removed.actor(), request.callOff(removed.id()), NotificationKind.PAYMENT_NOT_MADE, request));
    }

    private void tell(Actor cause, PersonId recipient, NotificationKind kind, HoursRequest request) {
        notifier.tellOther(cause, recipient, kind, request.text(), "/hours-requests/" + request.id(), request.amount());
    }
}
