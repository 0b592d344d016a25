package org.crewbook.ledger.application;

import java.util.List;
import java.util.Set;
import org.crewbook.ledger.application.bank.BankLineQueries;
import org.crewbook.ledger.application.dues.ChargeFilter;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.ledger.application.transfer.TransferQueries;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.database.TableSort;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.platform.overview.SearchSource;
import org.crewbook.shared.Actor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The ledger's part in Home and in the search across everything. */
@Component
class LedgerOverview implements SearchSource, PendingDecisions {

    private final AccountQueries accounts;
    private final TransferQueries transfers;
    private final ChargeQueries charges;
    private final BankLineQueries bankLines;
    private final JdbcClient jdbc;

    LedgerOverview(
            AccountQueries accounts,
            TransferQueries transfers,
            ChargeQueries charges,
            BankLineQueries bankLines,
            JdbcClient jdbc) {
        this.accounts = accounts;
        this.transfers = transfers;
        this.charges = charges;
        this.bankLines = bankLines;
        this.jdbc = jdbc;
    }

    @Override
    public Page<Hit> search(Kind kind, Actor reader, SearchText text, Paging first, Wording wording) {
        return switch (kind) {
            case ACCOUNTS ->
                accounts.list(reader, text, first)
                        .map(account -> new Hit(
                                nameOf(account.named()),
                                wording.money(account.balance()),
                                "/accounts/" + account.id()));
            case CHARGES ->
                charges.list(reader, ChargeFilter.matching(text), first)
                        .map(charge -> new Hit(
                                charge.payer() == null
                                        ? charge.text()
                                        : charge.payer().label() + " · " + charge.text(),
                                String.join(
                                        " · ",
                                        wording.money(charge.amount()),
                                        wording.date(charge.period()),
                                        wording.text("charge.status." + charge.status())),
                                "/charges/" + charge.id()));
            default ->
                transfers
                        .list(reader, null, text, TableSort.of(null), first)
                        .map(transfer -> new Hit(
                                wording.text("transfer.route", nameOf(transfer.from()), nameOf(transfer.to())),
                                String.join(
                                        " · ",
                                        wording.money(transfer.amount()),
                                        wording.date(wording.dayOf(transfer.createdAt())),
                                        transfer.reference()),
                                "/transfers/" + transfer.id()));
        };
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.ACCOUNTS, Kind.CHARGES, Kind.TRANSFERS);
    }

    @Override
    public List<Pending> pendingFor(Actor reader, Wording wording) {
        if (!reader.managesMoney()) {
            return List.of();
        }
        return List.of(
                Pending.of(wording, "transfer.waiting", transfers.countInReview(reader), "/transfers?status=IN_REVIEW"),
                Pending.of(
                        wording,
                        "home.pending.overdrafts",
                        count("credit_request WHERE decision = 'REFER'"),
                        "/overdrafts"),
                Pending.of(wording, "home.pending.bankLines", bankLines.countOpen(), "/bank"),
                Pending.of(wording, "home.pending.arrears", count("charge WHERE status = 'IN_ARREARS'"), "/arrears"));
    }

    private long count(String rows) {
        return jdbc.sql("SELECT COUNT(*) FROM " + rows).query(Long.class).single();
    }

    private static String nameOf(AccountName account) {
        return account.owner() == null ? account.name() : account.owner().label() + " · " + account.name();
    }
}
