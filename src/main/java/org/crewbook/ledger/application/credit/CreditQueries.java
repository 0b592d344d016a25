package org.crewbook.ledger.application.credit;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.credit.CreditHistory;
import org.crewbook.ledger.domain.credit.Decision;
import org.crewbook.ledger.domain.credit.Underwriting;
import org.crewbook.ledger.domain.dues.ChargeRepository;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads requests for overdrafts, and what underwriting wants to know. A member sees their own. */
@Service
public class CreditQueries {

    private static final Listing.Source<CreditView> REQUESTS = new Listing.Source<>(
            "r.id, r.amount, a.currency, a.decimals, r.decision, r.reasons, r.sole_reviewer, r.created_at, r.reviewer_id, reviewer.name AS reviewer_name, reviewer.namesake AS reviewer_namesake, "
                    + AccountName.columns("a"),
            "credit_request r",
            "LEFT JOIN account a ON a.id = r.account_id LEFT JOIN person reviewer ON reviewer.id = r.reviewer_id"
                    + AccountName.ownerJoin("a"),
            (row, number) -> new CreditView(
                    Columns.uuid(row, "id"),
                    AccountName.read(row, "a"),
                    Columns.money(row, "amount"),
                    Decision.valueOf(row.getString("decision")),
                    Arrays.stream(row.getString("reasons").split(" "))
                            .map(Underwriting.Reason::valueOf)
                            .toList(),
                    Columns.optionalPerson(row, "reviewer"),
                    row.getBoolean("sole_reviewer"),
                    Columns.instant(row, "created_at")));

    private final JdbcClient jdbc;
    private final PeopleDirectory people;
    private final ChargeRepository charges;

    CreditQueries(JdbcClient jdbc, PeopleDirectory people, ChargeRepository charges) {
        this.jdbc = jdbc;
        this.people = people;
        this.charges = charges;
    }

    public Page<CreditView> list(Actor reader, Paging paging) {
        return REQUESTS.in(jdbc)
                .where("r.applicant_id = :reader", "reader", MoneyAccess.onlyOwner(reader))
                .page(ListOrder.newestFirst("r.position"), paging);
    }

    CreditView get(UUID id) {
        return REQUESTS.in(jdbc).where("r.id = :id", "id", id).one().orElseThrow();
    }

    /** Money from the applicant's own other accounts is no inflow, nor is any that was reversed. */
    CreditHistory historyOf(Actor applicant, Account account, Instant now) {
        BigDecimal inflow = jdbc.sql("""
                        SELECT COALESCE(SUM(e.amount), 0) FROM entry e JOIN posting p ON p.id = e.posting_id
                        WHERE e.account_id = :account AND e.amount > 0 AND p.posted_at >= :since
                        AND p.kind IN ('DEPOSIT', 'CARD_PAYMENT', 'TRANSFER', 'REWARD_PAID')
                        AND NOT EXISTS (SELECT 1 FROM posting undo WHERE undo.reverses_id = p.id)
                        AND NOT EXISTS (SELECT 1 FROM entry source JOIN account a ON a.id = source.account_id
                                        WHERE source.posting_id = p.id AND source.amount < 0 AND a.owner_id = :owner)""")
                .param("account", account.id())
                .param("owner", applicant.id().value())
                .param("since", Columns.timestamp(now.minus(Duration.ofDays(CreditHistory.INFLOW_DAYS))))
                .query(BigDecimal.class)
                .single();
        long days = Duration.between(people.joinedAt(applicant.id()), now).toDays();
        return new CreditHistory(days, new Money(inflow, account.unit()), charges.hasArrears(applicant.id()));
    }
}
