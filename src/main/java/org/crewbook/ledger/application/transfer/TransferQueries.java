package org.crewbook.ledger.application.transfer;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.database.TableSort;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads transfers. A member sees those that came from or went to an account of theirs. */
@Service
public class TransferQueries {
    /** A page, and the sum in each unit of the whole list. */
    public record WithTotals(Page<TransferView> page, List<Money> totals) {}

    private static final Listing.Source<TransferView> TRANSFERS = new Listing.Source<>(
            """
            t.id, t.reference, t.status, t.amount, t.fee, t.rate, t.credited, t.currency, t.decimals, t.note, t.created_at,
            t.actor_id, actor.name AS actor_name, actor.namesake AS actor_namesake, t.reviewer_id, reviewer.name AS reviewer_name, reviewer.namesake AS reviewer_namesake, t.reviewed_at, t.sole_reviewer,
            reversal.id AS reversal_id, reversal.posted_at AS reversed_at, reverser.id AS reverser_id, reverser.name AS reverser_name, reverser.namesake AS reverser_namesake,
            payee.decimals AS payee_decimals,
            t.plan_id, p.name AS plan_name, COALESCE((SELECT m.charge_id FROM charge_payment m JOIN charge c ON c.id = m.charge_id
                      WHERE m.transfer_id = t.id AND c.paid = c.amount ORDER BY c.position LIMIT 1),
                     (SELECT c.id FROM charge c WHERE c.transfer_id = t.id AND t.status IN ('DECLINED', 'REVERSED') ORDER BY c.position LIMIT 1)) AS charge_id,
            """ + AccountName.columns("payer") + ", " + AccountName.columns("payee"),
            "transfer t",
            """
            LEFT JOIN person actor ON actor.id = t.actor_id
            LEFT JOIN person reviewer ON reviewer.id = t.reviewer_id
            LEFT JOIN posting reversal ON reversal.reverses_id = t.posting_id
            LEFT JOIN person reverser ON reverser.id = reversal.actor_id
            LEFT JOIN payment_plan p ON p.id = t.plan_id
            LEFT JOIN account payer ON payer.id = t.from_id
            LEFT JOIN account payee ON payee.id = t.to_id
            """ + AccountName.ownerJoin("payer") + AccountName.ownerJoin("payee"),
            TransferQueries::read);

    private static final String TOUCHES_OWN_ACCOUNT = """
            t.position IN (SELECT x.position FROM account a JOIN transfer x ON x.from_id = a.id WHERE a.owner_id = :reader
                     UNION ALL SELECT x.position FROM account a JOIN transfer x ON x.to_id = a.id WHERE a.owner_id = :reader)""";

    private static final Map<String, List<String>> SORTS =
            Map.of("date", List.of("t.position"), "amount", List.of("t.amount", "t.position"));

    private final JdbcClient jdbc;
    private final TransferSearch search;

    TransferQueries(JdbcClient jdbc, TransferSearch search) {
        this.jdbc = jdbc;
        this.search = search;
    }

    public Page<TransferView> list(
            Actor reader, @Nullable String status, SearchText text, TableSort sort, Paging paging) {
        return pageOf(reader, statusOf(status), search.find(text), sort, paging);
    }

    /** With no status asked for, only what has moved is added up. */
    public WithTotals listWithTotals(
            Actor reader, @Nullable String status, SearchText text, TableSort sort, Paging paging) {
        TransferSearch.Found found = search.find(text);
        TransferStatus wanted = statusOf(status);
        return new WithTotals(
                pageOf(reader, wanted, found, sort, paging),
                found.narrow(seenBy(reader, requireNonNullElse(wanted, TransferStatus.COMPLETED)))
                        .totals("t.amount"));
    }

    public long countInReview(Actor reader) {
        return seenBy(reader, TransferStatus.IN_REVIEW).count();
    }

    public TransferView get(Actor reader, UUID id) {
        TransferView transfer =
                TRANSFERS.in(jdbc).where("t.id = :id", "id", id).one().orElseThrow(LedgerRefusals::transferNotFound);
        if (!MoneyAccess.covers(reader, transfer.from().ownerId())) {
            MoneyAccess.require(reader, transfer.to().ownerId());
        }
        return transfer;
    }

    /** Nearly all are completed. For those, H2 is kept off the index of statuses, so that it reads in the list's order. */
    private Page<TransferView> pageOf(
            Actor reader, @Nullable TransferStatus status, TransferSearch.Found found, TableSort sort, Paging paging) {
        Listing<TransferView> transfers = found.narrow(seenBy(reader, status));
        if (status != TransferStatus.COMPLETED) {
            return inOrder(transfers, sort, paging);
        }
        Page<TransferView> page = inOrder(
                found.narrow(seenBy(reader, null)).where("(t.status = 'COMPLETED') IS TRUE"), sort, paging.uncounted());
        return new Page<>(page.items(), page.next(), transfers.count());
    }

    private static Page<TransferView> inOrder(Listing<TransferView> transfers, TableSort sort, Paging paging) {
        transfers.pickingBy("t.position");
        return sort.isUsual()
                ? transfers.page(ListOrder.newestFirst("t.position"), paging)
                : transfers.sorted(sort.terms(SORTS), paging);
    }

    private static @Nullable TransferStatus statusOf(@Nullable String typed) {
        return Fields.optionalChoice("status", typed, TransferStatus.class).orElse(null);
    }

    private Listing<TransferView> seenBy(Actor reader, @Nullable TransferStatus status) {
        return TRANSFERS
                .in(jdbc)
                .where(TOUCHES_OWN_ACCOUNT, "reader", MoneyAccess.onlyOwner(reader))
                .where("t.status = :status", "status", status);
    }

    private static TransferView read(ResultSet row, int number) throws SQLException {
        PersonName reviewer = Columns.optionalPerson(row, "reviewer");
        PersonName reverser = Columns.optionalPerson(row, "reverser");
        return new TransferView(
                Columns.uuid(row, "id"),
                row.getString("reference"),
                TransferStatus.valueOf(row.getString("status")),
                Columns.uuid(row, "payer_id"),
                Columns.uuid(row, "payee_id"),
                AccountName.read(row, "payer"),
                AccountName.read(row, "payee"),
                Columns.money(row, "amount"),
                Columns.money(row, "fee"),
                new Money(
                        row.getBigDecimal("credited"),
                        new Unit(row.getString("payee_currency"), row.getInt("payee_decimals"))),
                row.getString("rate"),
                row.getString("note"),
                Columns.person(row, "actor"),
                Columns.instant(row, "created_at"),
                reviewer == null
                        ? null
                        : new TransferView.Review(
                                reviewer, Columns.instant(row, "reviewed_at"), row.getBoolean("sole_reviewer")),
                reverser == null
                        ? null
                        : new TransferView.Reversal(
                                Columns.uuid(row, "reversal_id"), reverser, Columns.instant(row, "reversed_at")),
                row.getObject("plan_id") == null
                        ? null
                        : new TransferView.PlanName(Columns.uuid(row, "plan_id"), row.getString("plan_name")),
                row.getObject("charge_id", UUID.class));
    }
}
