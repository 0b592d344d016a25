package org.crewbook.ledger.application.credit;

import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.ledger.ReviewRequested;
import org.crewbook.ledger.application.ReviewService;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Reviewer;
import org.crewbook.ledger.domain.credit.CreditRequest;
import org.crewbook.ledger.domain.credit.CreditRequestRepository;
import org.crewbook.ledger.domain.credit.Decision;
import org.crewbook.ledger.domain.credit.Underwriting;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A member asks for an overdraft on their own account, and a treasurer decides what underwriting refers. */
@Service
public class CreditService {

    private final CreditRequestRepository requests;
    private final AccountRepository accounts;
    private final Underwriting underwriting;
    private final CreditQueries queries;
    private final ReviewService reviews;
    private final JdbcClient jdbc;
    private final Clock clock;
    private final AuditLog audit;

    CreditService(
            CreditRequestRepository requests,
            AccountRepository accounts,
            Underwriting underwriting,
            CreditQueries queries,
            ReviewService reviews,
            JdbcClient jdbc,
            Clock clock,
            AuditLog audit) {
        this.requests = requests;
        this.accounts = accounts;
        this.underwriting = underwriting;
        this.queries = queries;
        this.reviews = reviews;
        this.jdbc = jdbc;
        this.clock = clock;
        this.audit = audit;
    }

    public boolean isGiven() {
        return jdbc.sql("SELECT gives_credit FROM ledger_setting")
                .query(Boolean.class)
                .single();
    }

    /** Turning it off leaves the overdrafts that were given. */
    @Transactional
    public void give(Actor actor, boolean given) {
        actor.require(Role.ADMIN);
        jdbc.sql("UPDATE ledger_setting SET gives_credit = ?").param(given).update();
        audit.record(actor, AuditKind.OVERDRAFTS, "", given);
    }

    @Transactional
    public CreditView request(Actor actor, UUID accountId, Money wanted) {
        Account account = accounts.lock(accountId).orElseThrow(LedgerRefusals::accountNotFound);
        if (!actor.is(account.owner())) {
            throw Refusal.forbidden();
        }
        requireGiven();
        Refusal.ifAny(account.obstaclesToPaying(wanted, Subject.AMOUNT));
        if (requests.existsByAccountIdAndDecision(accountId, Decision.REFER)) {
            throw Violation.of("CREDIT.ALREADY_ASKED").refusal();
        }
        Instant now = clock.instant();
        CreditRequest request = requests.save(new CreditRequest(
                account, wanted, underwriting.assess(wanted, queries.historyOf(actor, account, now)), now));
        if (request.isReferred()) {
            reviews.request(
                    new ReviewRequested(ReviewRequested.Kind.OVERDRAFT, request.id(), "", "/overdrafts", actor.id()),
                    actor.name() + " · " + account.name());
        }
        return view(request);
    }

    @Transactional
    public CreditView decide(Actor actor, UUID id, boolean approved) {
        Reviewer reviewer = reviews.reviewer(actor);
        CreditRequest request = requests.lock(id).orElseThrow(Refusal::notFound);
        if (approved) {
            requireGiven();
        }
        Account account = accounts.lock(request.accountId()).orElseThrow();
        request.decide(approved ? Decision.APPROVED : Decision.DECLINED, account, reviewer);
        reviews.tellOfOverdraft(
                actor, account, approved ? NotificationKind.OVERDRAFT_SET : NotificationKind.OVERDRAFT_DECLINED);
        reviews.close(id, actor);
        return view(request);
    }

    private void requireGiven() {
        if (!isGiven()) {
            throw Violation.of("CREDIT.NOT_GIVEN").refusal();
        }
    }

    private CreditView view(CreditRequest request) {
        accounts.flush();
        return queries.get(request.id());
    }
}
