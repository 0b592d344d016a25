package org.crewbook.store.application.pricing;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.store.application.StoreAccess;
import org.crewbook.store.domain.pricing.Customer;
import org.crewbook.store.domain.pricing.Tier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Every person is a customer. */
@Service
public class CustomerService {
    /** A customer, and what they have bought in each unit, less refunds. */
    @Schema(name = "Customer")
    public record CustomerView(PersonId id, String name, Tier tier, List<Money> totalPurchases) {}

    /** A customer in a list. */
    public record CustomerTier(
            PersonId id, String name, Tier tier, @Nullable Integer namesake) {

        public String label() {
            return new PersonName(id, name, namesake).label();
        }
    }

    private static final String TIERS = "LEFT JOIN customer c ON c.person_id = p.id";
    private static final Listing.Source<CustomerTier> LISTED = new Listing.Source<>(
            "p.id, p.name, p.namesake, COALESCE(c.tier, 'BRONZE') AS tier",
            "person p",
            TIERS,
            (row, number) -> new CustomerTier(
                    new PersonId(Columns.uuid(row, "id")),
                    row.getString("name"),
                    Tier.valueOf(row.getString("tier")),
                    row.getObject("namesake", Integer.class)));

    private final JdbcClient jdbc;
    private final PeopleDirectory people;
    private final AuditLog audit;

    CustomerService(JdbcClient jdbc, PeopleDirectory people, AuditLog audit) {
        this.jdbc = jdbc;
        this.people = people;
        this.audit = audit;
    }

    public Page<CustomerTier> list(Actor actor, Paging paging) {
        actor.require(Role.TREASURER);
        return present().page(ListOrder.byName("p"), paging);
    }

    public CustomerView get(Actor actor, PersonId id) {
        Customer customer = find(actor, id).orElseThrow(Refusal::notFound);
        return new CustomerView(
                id,
                customer.name(),
                Objects.requireNonNull(customer.tier()),
                jdbc.sql(
                                "SELECT currency, decimals, SUM(total - refunded) AS bought FROM store_order WHERE customer_id = ? AND NOT guest AND invoice_number IS NOT NULL GROUP BY currency, decimals ORDER BY currency")
                        .param(id.value())
                        .query((row, number) -> Columns.money(row, "bought"))
                        .list());
    }

    @Transactional
    public CustomerView changeTier(Actor actor, PersonId id, Tier tier) {
        actor.require(Role.TREASURER);
        people.hold("id", get(actor, id).id());
        audit.record(actor, AuditKind.PRICING, get(actor, id).name(), tier.name());
        jdbc.sql("DELETE FROM customer WHERE person_id = ?").param(id.value()).update();
        jdbc.sql("INSERT INTO customer (person_id, tier) VALUES (?, ?)")
                .params(id.value(), tier.name())
                .update();
        return get(actor, id);
    }

    /** Keeps them from being removed while their order is placed. */
    public Customer hold(Actor actor, PersonId id) {
        Customer customer = require(actor, id);
        people.hold("customerId", id);
        return customer;
    }

    Customer require(Actor actor, PersonId id) {
        return find(actor, id)
                .orElseThrow(() -> Violation.of("ORDER.CUSTOMER_NOT_FOUND")
                        .at("customerId")
                        .refusal());
    }

    private Optional<Customer> find(Actor actor, PersonId id) {
        StoreAccess.require(actor, id);
        return present()
                .where("p.id = :id", "id", id)
                .one()
                .map(found -> new Customer(id, found.name(), found.tier(), people.joinedAt(id)));
    }

    private Listing<CustomerTier> present() {
        return LISTED.in(jdbc).where("p.status <> 'REMOVED'");
    }
}
