package org.crewbook.books.application.claim;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.books.application.PostingListener;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Bookkeeper;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.books.domain.EntryKind;
import org.crewbook.books.domain.JournalLine;
import org.crewbook.books.domain.Particulars;
import org.crewbook.books.domain.claim.Claim;
import org.crewbook.books.domain.claim.ClaimRepository;
import org.crewbook.ledger.Treasury;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Pays an approved claim, once, and books it with its receipts. */
@Service
@Transactional
public class ClaimPaymentService {

    private final ClaimRepository claims;
    private final ClaimQueries queries;
    private final ChartRepository charts;
    private final Treasury treasury;
    private final PostingListener postings;
    private final Notifier notifier;
    private final SettingsService settings;

    ClaimPaymentService(
            ClaimRepository claims,
            ClaimQueries queries,
            ChartRepository charts,
            Treasury treasury,
            PostingListener postings,
            Notifier notifier,
            SettingsService settings) {
        this.claims = claims;
        this.queries = queries;
        this.charts = charts;
        this.treasury = treasury;
        this.postings = postings;
        this.notifier = notifier;
        this.settings = settings;
    }

    /** By bank or in cash, the treasurer has paid it and records that, at the usual place unless one is named. */
    public ClaimView pay(
            Actor treasurer,
            UUID id,
            Claim.Payment via,
            @Nullable UUID fundId,
            @Nullable UUID placeId,
            Wording wording) {
        treasurer.require(Role.TREASURER);
        Claim claim = claims.lock(id).orElseThrow(Refusal::notFound);
        Chart chart = charts.read();
        BookAccount from = via == Claim.Payment.BALANCE
                ? chart.of(AccountRole.MEMBER_BALANCES)
                : chart.requirePlace(
                        "placeId",
                        requireNonNullElse(
                                placeId,
                                chart.of(AccountRole.valueOf(via.name())).id()));
        Particulars particulars = claim.particularsOn(
                settings.today(), queries.get(treasurer, id).claimant().name(), treasurer.id());
        UUID posting = claim.pay(via, () -> {
            UUID fund = treasury.fund(treasurer, fundId, claim.amount().unit(), wording.text("account.general"));
            return from.place() == null
                    ? treasury.reimburse(treasurer, fund, claim.claimant(), claim.amount(), claim.text())
                    : treasury.record(
                            treasurer,
                            fund,
                            claim.amount().negated(),
                            from.place(),
                            particulars.date(),
                            particulars.party() + " · " + claim.text());
        });
        List<JournalLine> lines = List.of(
                JournalLine.debit(
                        claim.category().flatMap(chart::find).orElse(chart.uncategorised(false)), claim.amount()),
                JournalLine.credit(from, claim.amount()));
        postings.bookNow(
                posting, new Bookkeeper.Statement(particulars, Optional.of(EntryKind.CLAIM), lines, Optional.empty()));
        notifier.tellOther(
                treasurer,
                claim.claimant(),
                NotificationKind.CLAIM_PAID,
                claim.text(),
                "/claims/" + id,
                claim.amount());
        return queries.get(treasurer, claims.saveAndFlush(claim).id());
    }
}
