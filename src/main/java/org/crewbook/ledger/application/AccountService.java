package org.crewbook.ledger.application;

import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.ledger.AccountStopping;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.application.report.EntryView;
import org.crewbook.ledger.application.report.StatementQueries;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.AccountStatus;
import org.crewbook.ledger.domain.Cashier;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Posting;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.people.PersonRemoved;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer opens accounts, changes their status, and records money that enters or leaves. */
@Service
@Transactional
public class AccountService {

    private final AccountRepository accounts;
    private final Cashier cashier;
    private final AccountQueries queries;
    private final StatementQueries statements;
    private final CashMemos memos;
    private final ApplicationEventPublisher events;
    private final CashNotifications notifications;
    private final AccountOpener opener;

    AccountService(
            AccountRepository accounts,
            Cashier cashier,
            AccountQueries queries,
            StatementQueries statements,
            CashMemos memos,
            ApplicationEventPublisher events,
            CashNotifications notifications,
            AccountOpener opener) {
        this.notifications = notifications;
        this.accounts = accounts;
        this.cashier = cashier;
        this.queries = queries;
        this.statements = statements;
        this.memos = memos;
        this.events = events;
        this.opener = opener;
    }

    public AccountView open(Actor actor, AccountDetails details) {
        actor.require(Role.TREASURER);
        return view(actor, accounts.save(opener.open(details)));
    }

    public AccountView changeStatus(Actor actor, UUID id, AccountStatus status) {
        actor.require(Role.TREASURER);
        if (status == AccountStatus.CLOSED) {
            events.publishEvent(new AccountClosing(id, actor));
        }
        if (status != AccountStatus.ACTIVE) {
            events.publishEvent(new AccountStopping(id, actor));
        }
        Account account = lockFor(actor, id);
        account.changeStatus(status);
        return view(actor, account);
    }

    /** Returns the balance that there would be afterwards. */
    @Transactional(readOnly = true)
    public Money preview(Actor actor, UUID id, CashOrder order) {
        actor.require(Role.TREASURER);
        Account account = accounts.find(id).orElseThrow(LedgerRefusals::accountNotFound);
        memos.of(actor, account, order);
        return cashier.check(order.movement(), account, order.amount());
    }

    public EntryView record(Actor actor, UUID id, CashOrder order) {
        EntryView line = recordSilently(actor, id, order);
        tellOwner(actor, id, line.amount());
        return line;
    }

    /** For a caller that has more to say to the owner than that money has come. */
    public EntryView recordSilently(Actor actor, UUID id, CashOrder order) {
        Account account = lockFor(actor, id);
        Posting posting = cashier.record(order.movement(), account, order.amount(), memos.of(actor, account, order));
        accounts.flush();
        return statements.line(id, posting.id());
    }

    public void tellOwner(Actor actor, UUID id, Money change) {
        notifications.tell(actor, lockFor(actor, id), change);
    }

    /** Undoes a deposit or a withdrawal. Charges that a deposit paid are owed again. */
    public EntryView reverse(Actor actor, UUID id, UUID postingId) {
        return reverse(actor, id, postingId, null, Filing.NONE);
    }

    public EntryView reverse(Actor actor, UUID id, UUID postingId, @Nullable LocalDate day, Filing filing) {
        EntryView line = takeBack(actor, id, postingId, day, filing);
        events.publishEvent(new CashReversed(postingId));
        return line;
    }

    /** The same for a deposit that was no mistake: the bank took it back on that day, so its own line stays settled. */
    public EntryView takeBack(Actor actor, UUID id, UUID postingId, @Nullable LocalDate day, Filing filing) {
        actor.require(Role.TREASURER);
        events.publishEvent(new DepositReversing(postingId, actor, day, filing));
        Account account = lockFor(actor, id);
        EntryView original = statements.line(id, postingId);
        if (original.kind() != PostingKind.DEPOSIT && original.kind() != PostingKind.WITHDRAWAL) {
            throw Violation.of("ENTRY.NOT_CASH").refusal();
        }
        Posting reversal = cashier.reverse(
                postingId,
                account,
                original.amount(),
                memos.now(actor, original.note()).on(day).filed(filing));
        accounts.flush();
        EntryView line = statements.line(id, reversal.id());
        notifications.tell(actor, account, line.amount());
        return line;
    }

    public EntryView collectFees(Actor actor, UUID id) {
        Posting posting = cashier.collectFees(lockFor(actor, id), memos.now(actor, null));
        accounts.flush();
        return statements.line(id, posting.id());
    }

    /** Runs in the transaction that removes the person, and stops it if they still hold money. */
    @EventListener
    @Order(Ordered.LOWEST_PRECEDENCE) // Accounts are locked last.
    public void closeAccountsOf(PersonRemoved removed) {
        accounts.lockAllOf(removed.id()).forEach(account -> account.closeAsOwnerLeaves(removed.name()));
    }

    private Account lockFor(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        return accounts.lock(id).orElseThrow(LedgerRefusals::accountNotFound);
    }

    private AccountView view(Actor reader, Account account) {
        accounts.flush();
        return queries.get(reader, account.id());
    }
}
