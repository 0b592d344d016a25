package org.crewbook.ledger.application.dues;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.domain.dues.PlanStatus;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads plans. A member sees those that they pay and those that are paid to them. */
@Service
public class PlanQueries {

    /** So many charges, and what they come to without fees. */
    public record Tally(long count, Money amount) {}

    /** How the charges of one period stand. The paid amount includes part payments; the others are what is left. */
    @Schema(name = "PlanPeriod")
    public record PeriodView(
            LocalDate period, Tally paid, Tally due, Tally overdue, Tally inReview, Tally waived, Tally charged) {}

    private static final String OWN_ACCOUNTS = "(SELECT id FROM account WHERE owner_id = :reader)";
    private static final String CONCERNS_READER = """
            (p.from_id IS NULL AND p.group_id IS NULL) OR p.group_id IN (SELECT group_id FROM group_member WHERE person_id = :reader)
            OR p.id IN (SELECT plan_id FROM charge WHERE person_id = :reader) OR p.from_id IN %1$s OR p.to_id IN %1$s""".formatted(OWN_ACCOUNTS);
    private static final Listing.Source<PlanView> PLANS = new Listing.Source<>(
            "p.id, p.name, p.amount, p.currency, p.decimals, p.recurrence, p.status, p.next_on, p.created_by, p.version, p.days_to_pay, p.group_id, g.name AS group_name, "
                    + AccountName.columns("payer") + ", " + AccountName.columns("payee"),
            "payment_plan p",
            "LEFT JOIN person_group g ON g.id = p.group_id LEFT JOIN account payer ON payer.id = p.from_id LEFT JOIN account payee ON payee.id = p.to_id"
                    + AccountName.ownerJoin("payer") + AccountName.ownerJoin("payee"),
            (row, number) -> new PlanView(
                    Columns.uuid(row, "id"),
                    row.getString("name"),
                    row.getObject("payer_id") == null ? null : AccountName.read(row, "payer"),
                    AccountName.read(row, "payee"),
                    Columns.money(row, "amount"),
                    Recurrence.parse(row.getString("recurrence")),
                    PlanStatus.valueOf(row.getString("status")),
                    row.getObject("next_on", LocalDate.class),
                    new PersonId(Columns.uuid(row, "created_by")),
                    row.getLong("version"),
                    row.getObject("group_id", UUID.class),
                    row.getString("group_name"),
                    row.getObject("days_to_pay", Integer.class)));

    private final JdbcClient jdbc;

    PlanQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Page<PlanView> plans(Actor reader, Paging paging) {
        return seenBy(reader).page(ListOrder.byName("p"), paging);
    }

    public PlanView plan(Actor reader, UUID id) {
        return seenBy(reader)
                .where("p.id = :id", "id", id)
                .one()
                .orElseThrow(() -> PLANS.in(jdbc).where("p.id = :id", "id", id).count() == 0
                        ? Refusal.notFound()
                        : Refusal.forbidden());
    }

    /** The active plans that pay into an account, or from it. */
    public List<PlanView> runningOn(Actor reader, UUID accountId) {
        return seenBy(reader)
                .where("p.status = 'ACTIVE' AND :account IN (p.from_id, p.to_id)", "account", accountId)
                .all(ListOrder.byName("p"));
    }

    /** Newest first. */
    public List<PeriodView> periodsOf(Actor reader, UUID planId) {
        reader.require(Role.TREASURER);
        Unit unit = plan(reader, planId).amount().unit();
        return jdbc.sql("""
                        SELECT period_on, COUNT(*) AS charged_count, SUM(amount) AS charged,
                               COUNT(*) FILTER (WHERE status = 'PAID') AS paid_count, SUM(paid - held) AS paid,
                               COUNT(*) FILTER (WHERE status = 'DUE') AS due_count, SUM(amount - paid) FILTER (WHERE status = 'DUE') AS due,
                               COUNT(*) FILTER (WHERE status = 'IN_ARREARS') AS overdue_count, SUM(amount - paid) FILTER (WHERE status = 'IN_ARREARS') AS overdue,
                               COUNT(*) FILTER (WHERE held > 0) AS held_count, SUM(held) AS held,
                               COUNT(*) FILTER (WHERE status = 'WAIVED') AS waived_count, SUM(amount - paid) FILTER (WHERE status = 'WAIVED') AS waived
                        FROM charge WHERE plan_id = ? GROUP BY period_on ORDER BY period_on DESC""")
                .param(planId)
                .query((row, number) -> new PeriodView(
                        row.getObject("period_on", LocalDate.class),
                        tally(row, "paid", unit),
                        tally(row, "due", unit),
                        tally(row, "overdue", unit),
                        tally(row, "held", unit),
                        tally(row, "waived", unit),
                        tally(row, "charged", unit)))
                .list();
    }

    private static Tally tally(ResultSet row, String column, Unit unit) throws SQLException {
        return new Tally(
                row.getLong(column + "_count"),
                new Money(requireNonNullElse(row.getBigDecimal(column), BigDecimal.ZERO), unit));
    }

    private Listing<PlanView> seenBy(Actor reader) {
        return PLANS.in(jdbc).where(CONCERNS_READER, "reader", MoneyAccess.onlyOwner(reader));
    }
}
