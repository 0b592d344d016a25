package org.crewbook.ledger;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.crewbook.ledger.domain.AccountKind;
import org.crewbook.ledger.domain.PostingPurpose;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.PersonId;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

/** Tells of the postings that were made before anyone listened, as {@link MoneyPosted} would have. */
@Service
public class PostingHistory {

    private static final int BATCH = 1000;

    /** A reward's postings share the task's number at the start of their notes, and the first of them has its funder. */
    private static final String ENTRIES = """
            SELECT p.id, p.purpose, p.source, p.booked_on, p.posted_at, p.note, p.actor_id, p.reverses_id, p.tax, e.amount, a.kind, a.currency, a.decimals,
                   CASE WHEN a.kind <> 'ESCROW' THEN a.owner_id ELSE (
                       SELECT funder.owner_id FROM posting held JOIN entry paid ON paid.posting_id = held.id JOIN account funder ON funder.id = paid.account_id
                       WHERE held.kind = 'REWARD_HELD' AND held.posted_at <= p.posted_at AND paid.amount < 0
                         AND LEFT(held.note, POSITION(' ' IN held.note)) = LEFT(p.note, POSITION(' ' IN p.note))
                       ORDER BY held.posted_at DESC, paid.id DESC LIMIT 1) END AS owner_id,
                   (SELECT l.bank_account_id FROM bank_match m JOIN bank_line l ON l.id = m.line_id WHERE m.posting_id = p.id LIMIT 1) AS bank_account_id
            FROM posting p LEFT JOIN entry e ON e.posting_id = p.id LEFT JOIN account a ON a.id = e.account_id
            WHERE (p.booked_on >= ? OR (p.booked_on IS NULL AND p.posted_at >= ?)) AND p.kind NOT IN ('REWARD_HELD', 'REWARD_RETURNED')
            ORDER BY p.posted_at, p.reverses_id NULLS FIRST, p.id""";

    private final JdbcTemplate jdbc;
    private final SettingsService settings;

    PostingHistory(DataSource database, SettingsService settings) {
        this.jdbc = new JdbcTemplate(database);
        this.jdbc.setFetchSize(BATCH);
        this.settings = settings;
    }

    /** Those from that day on, in the order in which they were made. A card payment counts as in the bank by now. */
    public void tell(LocalDate first, Consumer<MoneyPosted> listener) {
        ZoneId zone = settings.current().timeZone();
        Deque<MoneyPosted> reading = new ArrayDeque<>();
        jdbc.query(
                ENTRIES,
                row -> {
                    if (!reading.isEmpty() && !reading.getFirst().id().equals(Columns.uuid(row, "id"))) {
                        listener.accept(reading.remove());
                    }
                    if (reading.isEmpty()) {
                        reading.add(withoutSides(row, zone));
                    }
                    PersonId owner = Optional.ofNullable(row.getObject("owner_id", UUID.class))
                            .map(PersonId::new)
                            .orElse(null);
                    reading.getFirst()
                            .sides()
                            .add(AccountKind.valueOf(row.getString("kind"))
                                    .sideOf(owner, Columns.money(row, "amount")));
                },
                first,
                Columns.timestamp(settings.startOf(first)));
        reading.forEach(listener);
    }

    /** A posting of an earlier release has no day of its own. */
    static LocalDate dayOf(ResultSet row, ZoneId zone) throws SQLException {
        LocalDate day = row.getObject("booked_on", LocalDate.class);
        return day == null ? LocalDate.ofInstant(Columns.instant(row, "posted_at"), zone) : day;
    }

    private static MoneyPosted withoutSides(ResultSet row, ZoneId zone) throws SQLException {
        return new MoneyPosted(
                Columns.uuid(row, "id"),
                PostingPurpose.valueOf(row.getString("purpose")).cause(),
                "CASH".equals(row.getString("source")) ? MoneyPosted.Via.CASH : MoneyPosted.Via.BANK,
                dayOf(row, zone),
                row.getString("note"),
                new PersonId(Columns.uuid(row, "actor_id")),
                row.getObject("reverses_id", UUID.class),
                requireNonNullElse(row.getBigDecimal("tax"), BigDecimal.ZERO),
                new ArrayList<>(),
                new Filing(null, null, row.getObject("bank_account_id", UUID.class), true));
    }
}
