package org.crewbook.books.application.claim;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.books.domain.Particulars;
import org.crewbook.books.domain.claim.Claim;
import org.crewbook.books.domain.claim.ClaimRepository;
import org.crewbook.ledger.BankDetails;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A member asks to be paid back, and a treasurer decides. */
@Service
@Transactional
public class ClaimService {

    private final ClaimRepository claims;
    private final ClaimQueries queries;
    private final BooksRepository books;
    private final ChartRepository charts;
    private final PeopleDirectory people;
    private final Notifier notifier;
    private final SettingsService settings;
    private final Clock clock;

    ClaimService(
            ClaimRepository claims,
            ClaimQueries queries,
            BooksRepository books,
            ChartRepository charts,
            PeopleDirectory people,
            Notifier notifier,
            SettingsService settings,
            Clock clock) {
        this.claims = claims;
        this.queries = queries;
        this.books = books;
        this.charts = charts;
        this.people = people;
        this.notifier = notifier;
        this.settings = settings;
        this.clock = clock;
    }

    /** Every mistake in what was typed, at once. */
    public static Claim.Request typed(
            @Nullable String text,
            Supplier<Money> amount,
            @Nullable String date,
            @Nullable UUID categoryId,
            @Nullable String activity,
            @Nullable String iban,
            UUID dossier) {
        Checks checks = new Checks();
        Claim.Request request = new Claim.Request(
                checks.text(Claim.Request.TEXT, text),
                checks.attempt(() -> amount.get().requirePositive("amount"), Money.zero(new Unit("", 0))),
                checks.attempt(() -> Fields.date("date", date), LocalDate.EPOCH),
                categoryId,
                checks.text(Particulars.ACTIVITY, activity),
                checks.attempt(() -> BankDetails.ibanIn(iban), Optional.<String>empty())
                        .orElse(null),
                dossier);
        checks.refuseIfAny();
        return request;
    }

    @Transactional(readOnly = true)
    public Unit unit() {
        return books.require().unit();
    }

    public ClaimView submit(Actor member, Claim.Request request) {
        books.require().require("amount", request.amount());
        requireCategory(request.categoryId());
        if (request.date().isAfter(settings.today())) {
            throw Violation.of("CHARGE.PAID_IN_FUTURE").at("date").refusal();
        }
        people.hold("id", member.id());
        Claim claim = claims.saveAndFlush(new Claim(member.id(), request, clock.instant()));
        people.treasurers().forEach(treasurer -> tell(member, treasurer, NotificationKind.CLAIM_SUBMITTED, claim));
        return queries.get(member, claim.id());
    }

    public ClaimView approve(Actor treasurer, UUID id, @Nullable UUID categoryId) {
        treasurer.require(Role.TREASURER);
        Claim claim = claims.lock(id).orElseThrow(Refusal::notFound);
        requireCategory(categoryId);
        claim.approve(treasurer.id(), categoryId);
        tell(treasurer, claim.claimant(), NotificationKind.CLAIM_APPROVED, claim);
        return queries.get(treasurer, claims.saveAndFlush(claim).id());
    }

    /** A treasurer declines it, or its claimant withdraws it. */
    public ClaimView decline(Actor actor, UUID id, @Nullable String reason) {
        Claim claim = claims.lock(id).orElseThrow(Refusal::notFound);
        if (!actor.is(claim.claimant())) {
            actor.require(Role.TREASURER);
        }
        claim.decline(actor.id(), reason);
        ClaimView declined = queries.get(actor, claims.saveAndFlush(claim).id());
        if (!actor.is(claim.claimant())) {
            notifier.tell(
                    new Notification(
                                    claim.claimant(),
                                    NotificationKind.CLAIM_DECLINED,
                                    claim.text(),
                                    actor.name(),
                                    "/claims/" + id)
                            .of(claim.amount()),
                    wording -> Fields.given(declined.reason()).stream().toList());
        }
        return declined;
    }

    private void requireCategory(@Nullable UUID categoryId) {
        if (categoryId != null) {
            charts.read().requireCategory("categoryId", categoryId);
        }
    }

    private void tell(Actor cause, PersonId recipient, NotificationKind kind, Claim claim) {
        notifier.tellOther(cause, recipient, kind, claim.text(), "/claims/" + claim.id(), claim.amount());
    }
}
