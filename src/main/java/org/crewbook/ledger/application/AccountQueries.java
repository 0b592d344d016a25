package org.crewbook.ledger.application;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.domain.AccountStatus;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.database.TableSort;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads accounts. The built-in ones are the ledger's own business and are never listed. */
@Service
public class AccountQueries {

    /** For {@link Listing#matching}, of an account under the alias {@code a}. */
    public static final String MATCHES =
            "a.name ILIKE :typed OR a.owner_id IN (SELECT id FROM person WHERE name_folded LIKE :folded)";

    /** A table of accounts, and what they hold in each unit. */
    public record Balances(Page<AccountView> page, List<Money> totals) {}

    private static final Map<String, List<String>> SORTS = Map.of(
            "owner", List.of("a_owner.sort_key"), "name", List.of("a.sort_key"), "balance", List.of("a.balance"));
    private static final ListOrder BY_NAME = ListOrder.byName("a");

    private static final Listing.Source<AccountView> ACCOUNTS = new Listing.Source<>(
            AccountName.columns("a")
                    + ", a.currency, a.decimals, a.status, a.balance, a.held, a.credit_limit, a.balance + a.credit_limit - a.held AS available",
            "account a",
            AccountName.ownerJoin("a"),
            (row, number) -> {
                AccountName account = AccountName.read(row, "a");

                return new AccountView(
                        account.id(),
                        account.name(),
                        account.currency(),
                        account.owner(),
                        AccountStatus.valueOf(row.getString("status")),
                        Columns.money(row, "balance"),
                        Columns.money(row, "available"),
                        Columns.money(row, "held"),
                        Columns.money(row, "credit_limit"));
            });

    private final JdbcClient jdbc;

    AccountQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Page<AccountView> list(Actor reader, SearchText text, Paging paging) {
        return seenBy(reader).matching(text, MATCHES).page(BY_NAME, paging);
    }

    /** The organisation's own accounts, or else the members', which go by their owner unless the sort says otherwise. */
    public Balances balances(Actor reader, boolean funds, SearchText text, TableSort sort, Paging paging) {
        Listing<AccountView> accounts =
                seenBy(reader).matching(text, MATCHES).where(funds ? "a.owner_id IS NULL" : "a.owner_id IS NOT NULL");
        String terms = (sort.isUsual() ? TableSort.of("owner") : sort).terms(SORTS, "a.sort_key, a.id");
        return new Balances(accounts.sorted(terms, paging), accounts.totals("a.balance"));
    }

    /** The accounts that the actor could pay from, for a picker; in one unit, if one is given. */
    public Candidates<AccountView> sourceCandidates(Actor actor, @Nullable Unit unit) {
        return new Candidates<>(
                () -> seenBy(actor)
                        .where("a.status = 'ACTIVE'")
                        .where("a.currency = :currency", "currency", unit == null ? null : unit.code()),
                "a.id",
                MATCHES,
                BY_NAME);
    }

    /** The accounts that anyone could pay into, for a picker. Their balances are not for showing. */
    public Candidates<AccountView> payeeCandidates() {
        return new Candidates<>(this::active, "a.id", MATCHES, BY_NAME);
    }

    /** The organisation's active accounts, as far as the reader may see them. */
    public List<AccountView> funds(Actor reader) {
        return seenBy(reader)
                .where("a.status = 'ACTIVE' AND a.owner_id IS NULL")
                .all(BY_NAME);
    }

    public boolean hasSeveralUnits() {
        return active().totals("a.balance").size() > 1;
    }

    public AccountView get(Actor reader, UUID id) {
        return find(reader, id).orElseThrow(LedgerRefusals::accountNotFound);
    }

    /** The account that a field of a request names. */
    public AccountView require(Actor reader, String field, UUID id) {
        return find(reader, id).orElseThrow(() -> LedgerRefusals.unknownAccount(field));
    }

    public List<AccountView> ownedBy(Actor reader, PersonId owner) {
        return seenBy(reader)
                .where("a.owner_id = :owner", "owner", owner)
                .where("a.status <> 'CLOSED'")
                .all(BY_NAME);
    }

    /** The accounts that the actor could pay from. */
    public List<AccountView> sources(Actor actor) {
        return seenBy(actor).where("a.status = 'ACTIVE'").all(BY_NAME);
    }

    public Page<AccountName> payees(Paging paging) {
        return active().page(BY_NAME, paging).map(AccountView::named);
    }

    /** The account that a field of a request names as the one to be paid. */
    public AccountName payee(String field, UUID id) {
        return withId(id)
                .orElseThrow(() -> LedgerRefusals.unknownAccount(field))
                .named();
    }

    private Optional<AccountView> find(Actor reader, UUID id) {
        Optional<AccountView> found = withId(id);
        found.ifPresent(account -> MoneyAccess.require(reader, account.named().ownerId()));
        return found;
    }

    private Optional<AccountView> withId(UUID id) {
        return ordinary().where("a.id = :id", "id", id).one();
    }

    private Listing<AccountView> seenBy(Actor reader) {
        return ordinary().where("a.owner_id = :reader", "reader", MoneyAccess.onlyOwner(reader));
    }

    private Listing<AccountView> active() {
        return ordinary().where("a.status = 'ACTIVE'");
    }

    private Listing<AccountView> ordinary() {
        return ACCOUNTS.in(jdbc).where("a.kind = 'ORDINARY'");
    }
}
