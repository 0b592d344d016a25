package org.crewbook.ledger.application.dues;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.PlanStatus;
import org.crewbook.ledger.domain.policy.RuleBook;
import org.crewbook.ledger.domain.policy.TransferRules;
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
import org.crewbook.shared.Unit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads plans and charges. A member sees what they pay and what is paid to them. */
@Service
public class DuesQueries {

    private static final String OWN_ACCOUNTS = "(SELECT id FROM account WHERE owner_id = :reader)";

    private static final Listing.Source<PlanView> PLANS = new Listing.Source<>(
            "p.id, p.name, p.amount, p.currency, p.decimals, p.recurrence, p.status, p.next_on, p.created_by, p.version, "
                    + AccountName.columns("payer") + ", " + AccountName.columns("payee"),
            "payment_plan p",
            "LEFT JOIN account payer ON payer.id = p.from_id LEFT JOIN account payee ON payee.id = p.to_id"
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
                    row.getLong("version")));

    private static final Listing.Source<ChargeView> CHARGES = new Listing.Source<>(
            "c.id, c.plan_id, p.name, p.currency, p.decimals, c.person_id AS payer_id, payer.name AS payer_name, payer.namesake AS payer_namesake, c.period_on, c.reference, c.amount, c.status, c.failure, c.transfer_id",
            "charge c",
            "LEFT JOIN payment_plan p ON p.id = c.plan_id LEFT JOIN person payer ON payer.id = c.person_id",
            (row, number) -> new ChargeView(
                    Columns.uuid(row, "id"),
                    Columns.uuid(row, "plan_id"),
                    row.getString("name"),
                    Columns.optionalPerson(row, "payer"),
                    row.getObject("period_on", LocalDate.class),
                    row.getString("reference"),
                    Columns.money(row, "amount"),
                    Money.zero(Columns.money(row, "amount").unit()),
                    Charge.Status.valueOf(row.getString("status")),
                    row.getString("failure"),
                    Columns.uuid(row, "transfer_id")));

    private static final ListOrder NEWEST = ListOrder.newestFirst("c.position");

    private final JdbcClient jdbc;
    private final RuleBook ruleBook;

    DuesQueries(JdbcClient jdbc, RuleBook ruleBook) {
        this.jdbc = jdbc;
        this.ruleBook = ruleBook;
    }

    public Page<PlanView> plans(Actor reader, Paging paging) {
        return plansSeenBy(reader).page(ListOrder.byName("p"), paging);
    }

    public PlanView plan(Actor reader, UUID id) {
        return plansSeenBy(reader)
                .where("p.id = :id", "id", id)
                .one()
                .orElseThrow(() -> PLANS.in(jdbc).where("p.id = :id", "id", id).count() == 0
                        ? Refusal.notFound()
                        : Refusal.forbidden());
    }

    public Page<ChargeView> chargesOf(Actor reader, UUID planId, Paging paging) {
        return withFees(chargesSeenBy(reader)
                .where("c.plan_id = :plan", "plan", plan(reader, planId).id())
                .page(NEWEST, paging));
    }

    public Page<ChargeView> arrears(Actor reader, Paging paging) {
        return withFees(chargesSeenBy(reader).where("c.status = 'IN_ARREARS'").page(NEWEST, paging));
    }

    /** The sum of the arrears in each unit. */
    public List<Money> totalArrears(Actor reader) {
        Map<Unit, Money> totals = new LinkedHashMap<>();
        chargesSeenBy(reader)
                .where("c.status = 'IN_ARREARS'")
                .all(NEWEST)
                .forEach(charge -> totals.merge(charge.amount().unit(), charge.amount(), Money::plus));
        return List.copyOf(totals.values());
    }

    /** Every charge that is still to be paid. */
    public List<ChargeView> owed(Actor reader) {
        return withFees(
                chargesSeenBy(reader).where("c.status IN ('DUE', 'IN_ARREARS')").all(NEWEST));
    }

    /** The active plans that pay into an account, or from it. */
    public List<PlanView> runningOn(Actor reader, UUID accountId) {
        return plansSeenBy(reader)
                .where("p.status = 'ACTIVE' AND :account IN (p.from_id, p.to_id)", "account", accountId)
                .all(ListOrder.byName("p"));
    }

    boolean hasLostAParty(UUID chargeId) {
        return CHARGES.in(jdbc).where("c.id = :id", "id", chargeId).where("""
                EXISTS (SELECT 1 FROM person x WHERE x.id = c.person_id AND x.status = 'REMOVED')
                OR EXISTS (SELECT 1 FROM payment_plan x JOIN account a ON a.id = x.to_id WHERE x.id = c.plan_id AND a.owner_left)""").count() > 0;
    }

    ChargeView charge(UUID id) {
        return CHARGES.in(jdbc).where("c.id = :id", "id", id).one().orElseThrow();
    }

    private Listing<PlanView> plansSeenBy(Actor reader) {
        return PLANS.in(jdbc)
                .where(
                        "p.from_id IS NULL OR p.from_id IN " + OWN_ACCOUNTS + " OR p.to_id IN " + OWN_ACCOUNTS,
                        "reader",
                        MoneyAccess.onlyOwner(reader));
    }

    private Listing<ChargeView> chargesSeenBy(Actor reader) {
        return CHARGES.in(jdbc).where("c.person_id = :reader", "reader", MoneyAccess.onlyOwner(reader));
    }

    private Page<ChargeView> withFees(Page<ChargeView> page) {
        return new Page<>(withFees(page.items()), page.next(), page.total());
    }

    private List<ChargeView> withFees(List<ChargeView> charges) {
        Map<Unit, TransferRules> rules = new HashMap<>();
        return charges.stream()
                .map(charge ->
                        charge.under(rules.computeIfAbsent(charge.amount().unit(), ruleBook::rulesOf)))
                .toList();
    }
}
