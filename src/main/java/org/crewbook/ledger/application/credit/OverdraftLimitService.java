package org.crewbook.ledger.application.credit;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.application.ReviewService;
import org.crewbook.ledger.application.StandingOverdraftService;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Reviewer;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Sets one account's overdraft without a request. */
@Service
@Transactional
public class OverdraftLimitService {

    private final AccountRepository accounts;
    private final ReviewService reviews;
    private final StandingOverdraftService standing;
    private final AuditLog audit;

    OverdraftLimitService(
            AccountRepository accounts, ReviewService reviews, StandingOverdraftService standing, AuditLog audit) {
        this.accounts = accounts;
        this.reviews = reviews;
        this.standing = standing;
        this.audit = audit;
    }

    /** A treasurer gives an account any limit, or with none the standing one of its unit. Their own needs another treasurer, if there is one. */
    public void grant(Actor actor, UUID accountId, Optional<Money> limit) {
        Reviewer reviewer = reviews.reviewer(actor);
        Account account = accounts.lock(accountId).orElseThrow(LedgerRefusals::accountNotFound);
        limit.ifPresentOrElse(
                wanted -> {
                    Optional.ofNullable(account.owner()).ifPresent(reviewer::decidesAloneFor);
                    Refusal.ifAny(account.obstaclesToPaying(wanted, Subject.AMOUNT));
                    account.limitCreditTo(wanted);
                },
                () -> account.giveUpOwnLimit(standing.of(account.unit())));
        audit.record(
                actor,
                AuditKind.OVERDRAFTS,
                account.name(),
                account.creditLimit().toString());
        reviews.tellOfOverdraft(actor, account, NotificationKind.OVERDRAFT_SET);
        accounts.flush();
    }

    /** The owner or a treasurer cuts an overdraft. */
    public void lower(Actor actor, UUID accountId, Money limit) {
        Account account = accounts.lock(accountId).orElseThrow(LedgerRefusals::accountNotFound);
        MoneyAccess.require(actor, account.owner());
        account.lowerCreditTo(limit);
        reviews.tellOfOverdraft(actor, account, NotificationKind.OVERDRAFT_SET);
    }
}
