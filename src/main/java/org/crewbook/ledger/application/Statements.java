package org.crewbook.ledger.application;

import java.util.UUID;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads an account's entries, newest first. A line is known by the id of its posting. */
@Service
public class Statements {

    private static final Listing.Source<EntryView> ENTRIES = new Listing.Source<>(
            """
            e.posting_id, e.amount, e.balance_after, a.currency, a.decimals, p.kind, p.note, p.posted_at,
            p.actor_id, actor.name AS actor_name, t.id AS transfer_id, t.reference,
            """ + AccountName.columns("other"),
            "entry e",
            """
            LEFT JOIN account a ON a.id = e.account_id
            LEFT JOIN posting p ON p.id = e.posting_id
            LEFT JOIN person actor ON actor.id = p.actor_id
            LEFT JOIN transfer t ON t.posting_id = e.posting_id
            LEFT JOIN account other ON other.id = CASE WHEN t.from_id = e.account_id THEN t.to_id ELSE t.from_id END
            """ + AccountName.ownerJoin("other"),
            (row, number) -> new EntryView(
                    Columns.uuid(row, "posting_id"),
                    PostingKind.valueOf(row.getString("kind")),
                    Columns.money(row, "amount"),
                    Columns.money(row, "balance_after"),
                    row.getString("note"),
                    Columns.uuid(row, "transfer_id"),
                    row.getString("reference"),
                    row.getObject("other_id") == null ? null : AccountName.read(row, "other"),
                    Columns.person(row, "actor"),
                    Columns.instant(row, "posted_at")));

    private final JdbcClient jdbc;
    private final AccountQueries accounts;

    Statements(JdbcClient jdbc, AccountQueries accounts) {
        this.jdbc = jdbc;
        this.accounts = accounts;
    }

    public Page<EntryView> of(Actor reader, UUID accountId, Paging paging) {
        return entriesOf(accounts.get(reader, accountId).id()).page(ListOrder.newestFirst("e.id"), paging);
    }

    EntryView line(UUID accountId, UUID postingId) {
        return entriesOf(accountId)
                .where("e.posting_id = :posting", "posting", postingId)
                .one()
                .orElseThrow();
    }

    private Listing<EntryView> entriesOf(UUID accountId) {
        return ENTRIES.in(jdbc).where("e.account_id = :account", "account", accountId);
    }
}
