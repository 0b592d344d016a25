package org.crewbook.books.application.claim;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.domain.claim.Claim;
import org.crewbook.people.PersonalData;
import org.crewbook.people.RemovalEffects;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads claims. A member sees their own, and whoever may read the books sees all. */
@Service
public class ClaimQueries implements PendingDecisions, PersonalData, RemovalEffects {

    private static final String OPEN = "c.status IN ('SUBMITTED', 'APPROVED')";
    private static final ListOrder NEWEST = ListOrder.newestFirst("c.position");
    private static final Listing.Source<ClaimView> CLAIMS = new Listing.Source<>(
            """
            c.*, claimant.name AS claimant_name, claimant.namesake AS claimant_namesake, a.name AS category,
            c.decided_by AS decider_id, decider.name AS decider_name, decider.namesake AS decider_namesake,
            (SELECT e.id FROM journal_entry e WHERE e.about_posting_id = c.posting_id ORDER BY e.number DESC LIMIT 1) AS entry_id,
            (SELECT COUNT(*) FROM receipt r WHERE r.dossier_id = c.dossier_id) AS receipts""",
            "claim c",
            "LEFT JOIN person claimant ON claimant.id = c.claimant_id LEFT JOIN person decider ON decider.id = c.decided_by LEFT JOIN book_account a ON a.id = c.category_id",
            (row, number) -> new ClaimView(
                    Columns.uuid(row, "id"),
                    Columns.person(row, "claimant"),
                    row.getString("text"),
                    Columns.money(row, "amount"),
                    row.getObject("spent_on", LocalDate.class),
                    row.getObject("category_id", UUID.class),
                    row.getString("category"),
                    row.getString("activity"),
                    row.getString("iban"),
                    Claim.Status.valueOf(row.getString("status")),
                    Columns.optionalPerson(row, "decider"),
                    row.getString("reason"),
                    Optional.ofNullable(row.getString("paid_via"))
                            .map(Claim.Payment::valueOf)
                            .orElse(null),
                    row.getObject("entry_id", UUID.class),
                    row.getInt("receipts"),
                    Columns.uuid(row, "dossier_id"),
                    Columns.instant(row, "created_at")));

    private final BooksAccess access;
    private final JdbcClient jdbc;

    ClaimQueries(BooksAccess access, JdbcClient jdbc) {
        this.access = access;
        this.jdbc = jdbc;
    }

    /** Those that wait for a decision or a payment come first. */
    public Page<ClaimView> list(Actor reader, Claim.@Nullable Status status, Paging paging) {
        return CLAIMS.in(jdbc)
                .where("c.claimant_id = :reader", "reader", access.mayRead(reader) ? null : reader.id())
                .where("c.status = :status", "status", status)
                .page(ListOrder.ranked("(CASE WHEN " + OPEN + " THEN 0 ELSE 1 END)", "c.position"), paging);
    }

    public ClaimView get(Actor reader, UUID id) {
        ClaimView claim = CLAIMS.in(jdbc).where("c.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
        if (!reader.is(claim.claimant().id()) && !access.mayRead(reader)) {
            throw Refusal.forbidden();
        }
        return claim;
    }

    /** A treasurer may add a receipt at any time, and the claimant until it is settled. */
    public UUID dossierToAddTo(Actor actor, UUID id) {
        ClaimView claim = get(actor, id);
        if (!actor.is(claim.claimant().id()) || !claim.awaitsSomething()) {
            actor.require(Role.TREASURER);
        }
        return claim.dossier();
    }

    /** So that nobody types it twice. */
    public Optional<String> lastIbanOf(Actor member) {
        return CLAIMS
                .in(jdbc)
                .where("c.claimant_id = :member AND c.iban IS NOT NULL", "member", member.id())
                .page(NEWEST, new Paging(1, null).uncounted())
                .items()
                .stream()
                .findFirst()
                .map(ClaimView::iban);
    }

    @Override
    public List<Pending> pendingFor(Actor reader, Wording wording) {
        return reader.managesMoney()
                ? List.of(Pending.of(
                        wording, "claim.pending", CLAIMS.in(jdbc).where(OPEN).count(), "/claims"))
                : List.of();
    }

    @Override
    public Map<String, String> queries() {
        return Map.of(
                "claims",
                "SELECT text, amount, currency, spent_on, iban, status, reason, created_at FROM claim WHERE claimant_id = :person ORDER BY position");
    }

    @Override
    public List<String> describe(Actor admin, PersonId person, Wording wording) {
        return obstaclesToRemoving(person).stream().map(wording::explain).toList();
    }

    List<Violation> obstaclesToRemoving(PersonId person) {
        return CLAIMS.in(jdbc).where("c.claimant_id = :person AND " + OPEN, "person", person).all(NEWEST).stream()
                .map(claim -> Violation.of("CLAIM.STILL_OPEN")
                        .with("text", claim.text())
                        .with("amount", claim.amount()))
                .toList();
    }
}
