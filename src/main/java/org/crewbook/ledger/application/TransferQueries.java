package org.crewbook.ledger.application;

import java.util.UUID;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads transfers. A member sees those that came from or went to an account of theirs. */
@Service
public class TransferQueries {

    private static final Listing.Source<TransferView> TRANSFERS = new Listing.Source<>(
            "t.id, t.reference, t.status, t.amount, t.currency, t.decimals, t.note, t.created_at, t.actor_id, actor.name AS actor_name, "
                    + AccountName.columns("payer") + ", " + AccountName.columns("payee"),
            "transfer t",
            """
            LEFT JOIN person actor ON actor.id = t.actor_id
            LEFT JOIN account payer ON payer.id = t.from_id
            LEFT JOIN account payee ON payee.id = t.to_id
            """ + AccountName.ownerJoin("payer") + AccountName.ownerJoin("payee"),
            (row, number) -> new TransferView(
                    Columns.uuid(row, "id"),
                    row.getString("reference"),
                    TransferStatus.valueOf(row.getString("status")),
                    Columns.uuid(row, "payer_id"),
                    Columns.uuid(row, "payee_id"),
                    AccountName.read(row, "payer"),
                    AccountName.read(row, "payee"),
                    Columns.money(row, "amount"),
                    row.getString("note"),
                    Columns.person(row, "actor"),
                    Columns.instant(row, "created_at")));

    private static final String TOUCHES_OWN_ACCOUNT = """
            t.from_id IN (SELECT id FROM account WHERE owner_id = :reader)
            OR t.to_id IN (SELECT id FROM account WHERE owner_id = :reader)""";

    private final JdbcClient jdbc;

    TransferQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Page<TransferView> list(Actor reader, Paging paging) {
        return TRANSFERS
                .in(jdbc)
                .where(TOUCHES_OWN_ACCOUNT, "reader", MoneyAccess.onlyOwner(reader))
                .page(ListOrder.newestFirst("t.position"), paging);
    }

    public TransferView get(Actor reader, UUID id) {
        TransferView transfer =
                TRANSFERS.in(jdbc).where("t.id = :id", "id", id).one().orElseThrow(LedgerRefusals::transferNotFound);
        if (!MoneyAccess.covers(reader, transfer.from().ownerId())) {
            MoneyAccess.require(reader, transfer.to().ownerId());
        }
        return transfer;
    }
}
