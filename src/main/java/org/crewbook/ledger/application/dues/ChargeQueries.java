package org.crewbook.ledger.application.dues;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.domain.BookingCalendar;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.policy.RuleBook;
import org.crewbook.ledger.domain.policy.TransferRules;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.TableSort;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads charges. A member sees their own. */
@Service
public class ChargeQueries {

    /**
     * A payment that stands, or waits in review.
     *
     * @param source none for one from a balance
     * @param accountId the account that it was paid from, and its deposit went into
     */
    @Schema(name = "ChargePayment")
    public record PaymentView(
            UUID transferId,
            LocalDate date,
            Money amount,
            @Nullable MoneySource source,
            boolean held,
            UUID accountId,
            @Nullable UUID depositId) {}

    private static final String COLUMNS = """
            c.id, c.plan_id, COALESCE(p.name, c.title) AS title, c.currency, c.decimals, c.period_on, c.due_on, c.reference, c.link,
            c.person_id AS payer_id, payer.name AS payer_name, payer.namesake AS payer_namesake,
            c.amount, c.paid, c.held, c.fee_paid, c.status, c.failure, c.transfer_id""";
    private static final String JOINS =
            "LEFT JOIN payment_plan p ON p.id = c.plan_id LEFT JOIN person payer ON payer.id = c.person_id";
    private static final ListOrder NEWEST = ListOrder.newestFirst("c.position");
    private static final Map<String, List<String>> SORTS = Map.of(
            "payer",
            List.of("payer.sort_key"),
            "text",
            List.of("LOWER(c.title)"),
            "dueOn",
            List.of("COALESCE(c.due_on, c.period_on)"),
            "amount",
            List.of("c.amount"));

    private final JdbcClient jdbc;
    private final RuleBook ruleBook;
    private final PublicAddress address;
    private final BookingCalendar calendar;

    ChargeQueries(JdbcClient jdbc, RuleBook ruleBook, PublicAddress address, BookingCalendar calendar) {
        this.jdbc = jdbc;
        this.ruleBook = ruleBook;
        this.address = address;
        this.calendar = calendar;
    }

    public Page<ChargeView> list(Actor reader, ChargeFilter filter, Paging paging) {
        Listing<ChargeView> charges = filter.narrow(seenBy(reader));
        TableSort sort = TableSort.of(filter.sort());
        if (sort.column().equals(ChargeFilter.LATEST)) {
            return charges.sorted("c.period_on DESC, payer.sort_key, c.position DESC", paging);
        }
        return sort.isUsual()
                ? charges.page(NEWEST, paging)
                : charges.sorted(sort.terms(SORTS, "c.position DESC"), paging);
    }

    /** What was charged in each unit. */
    public List<Money> totalCharged(Actor reader, ChargeFilter filter) {
        return filter.narrow(seenBy(reader)).totals("c.amount");
    }

    /** What is still to be paid in each unit, with any fees. */
    public List<Money> totalOutstanding(Actor reader, ChargeFilter filter) {
        return ChargeView.totalsOf(
                filter.narrow(seenBy(reader)).where(ChargeFilter.OWED).all(NEWEST));
    }

    /** Every charge that is still to be paid. */
    public List<ChargeView> owed(Actor reader) {
        return seenBy(reader).where(ChargeFilter.OWED).all(NEWEST);
    }

    public Optional<ChargeView> findOwed(UUID id) {
        return all().where("c.id = :id", "id", id).where(ChargeFilter.OWED).one();
    }

    public ChargeView get(Actor reader, UUID id) {
        ChargeView charge = charge(id);
        MoneyAccess.require(
                reader, charge.payer() == null ? null : charge.payer().id());
        return charge;
    }

    /** For the app's own use, with no reader to check. */
    public ChargeView charge(UUID id) {
        return all().where("c.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
    }

    /** The link of someone who has been deleted leads nowhere. */
    public ChargeView byLink(String link) {
        return Optional.of(link)
                .filter(secret -> secret.matches("[\\w-]{1,64}"))
                .flatMap(secret -> all().where("c.link = :link", "link", secret)
                        .where("NOT EXISTS (SELECT 1 FROM person x WHERE x.id = c.person_id AND x.status = 'REMOVED')")
                        .one())
                .orElseThrow(Refusal::notFound);
    }

    /** Oldest first. */
    public List<ChargeView> owedBy(PersonId person) {
        return all()
                .where("c.person_id = :person", "person", person)
                .where(ChargeFilter.OWED)
                .all(ListOrder.oldestFirst("c.position"))
                .stream()
                .sorted(Comparator.comparing(ChargeView::period))
                .toList();
    }

    /** The people who owe one of the charges. */
    public List<PersonId> debtors(ChargeFilter filter) {
        return owedAmong(filter).stream()
                .map(ChargeView::payer)
                .filter(Objects::nonNull)
                .map(PersonName::id)
                .distinct()
                .toList();
    }

    public List<PaymentView> paymentsOf(UUID chargeId) {
        return jdbc.sql("""
                        SELECT m.transfer_id, m.amount + m.fee AS total, m.held, m.deposit_id, t.from_id, t.created_at, c.currency, c.decimals, deposit.source, deposit.booked_on
                        FROM charge_payment m JOIN charge c ON c.id = m.charge_id JOIN transfer t ON t.id = m.transfer_id
                        LEFT JOIN posting deposit ON deposit.id = m.deposit_id WHERE m.charge_id = ? ORDER BY t.position""")
                .param(chargeId)
                .query((row, number) -> new PaymentView(
                        Columns.uuid(row, "transfer_id"),
                        requireNonNullElse(
                                row.getObject("booked_on", LocalDate.class),
                                calendar.dayOf(Columns.instant(row, "created_at"))),
                        Columns.money(row, "total"),
                        Optional.ofNullable(row.getString("source"))
                                .map(MoneySource::valueOf)
                                .orElse(null),
                        row.getBoolean("held"),
                        Columns.uuid(row, "from_id"),
                        row.getObject("deposit_id", UUID.class)))
                .list();
    }

    List<ChargeView> owedAmong(ChargeFilter filter) {
        return filter.narrow(all()).where(ChargeFilter.OWED).all(NEWEST);
    }

    /** In the order in which they were made. */
    List<ChargeView> among(List<UUID> ids) {
        List<ChargeView> found = new ArrayList<>();
        for (int start = 0; start < ids.size(); start += Paging.MOST) {
            found.addAll(all().among("c.id", ids.subList(start, Math.min(ids.size(), start + Paging.MOST)))
                    .all(ListOrder.oldestFirst("c.position")));
        }
        return found;
    }

    boolean hasLostAParty(UUID chargeId) {
        return all().where("c.id = :id", "id", chargeId).where("""
                EXISTS (SELECT 1 FROM person x WHERE x.id = c.person_id AND x.status = 'REMOVED')
                OR EXISTS (SELECT 1 FROM account a WHERE a.id = c.to_id AND a.owner_left)""").count() > 0;
    }

    private Listing<ChargeView> seenBy(Actor reader) {
        return all().where("c.person_id = :reader", "reader", MoneyAccess.onlyOwner(reader));
    }

    private Listing<ChargeView> all() {
        Map<Unit, TransferRules> rules = new HashMap<>();
        String links = address.of("/pay/");
        return new Listing.Source<>(
                        COLUMNS,
                        "charge c",
                        JOINS,
                        (row, number) -> view(row, rules.computeIfAbsent(Columns.unit(row), ruleBook::rulesOf), links))
                .in(jdbc);
    }

    private static ChargeView view(ResultSet row, TransferRules rules, String links) throws SQLException {
        Charge.Status status = Charge.Status.valueOf(row.getString("status"));
        boolean owed = status == Charge.Status.DUE || status == Charge.Status.IN_ARREARS;
        Money amount = Columns.money(row, "amount");
        Money nothing = Money.zero(amount.unit());
        Money fee = owed ? Charge.feeLeft(amount, Columns.money(row, "fee_paid"), rules) : nothing;
        Money paid = Columns.money(row, "paid");
        Money held = Columns.money(row, "held");
        return new ChargeView(
                Columns.uuid(row, "id"),
                row.getObject("plan_id", UUID.class),
                row.getString("title"),
                Columns.optionalPerson(row, "payer"),
                row.getObject("period_on", LocalDate.class),
                row.getString("reference"),
                amount,
                fee,
                status,
                row.getString("failure"),
                row.getObject("transfer_id", UUID.class),
                row.getString("title"),
                row.getObject("due_on", LocalDate.class),
                paid.minus(held),
                held,
                owed ? amount.minus(paid).plus(fee) : nothing,
                links + row.getString("link"));
    }
}
