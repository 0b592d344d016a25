package org.crewbook.ledger.domain.policy;

import java.time.Instant;
import java.util.List;
import org.crewbook.ledger.domain.Account;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.Violation;

/** Puts a payment to the rules of its unit. Transfers, dues and rewards all pass here. */
@DomainService
public class Screening {

    /** What the rules make of a payment. */
    public record Verdict(List<Violation> violations, Money fee, boolean needsReview) {}

    private final RuleBook ruleBook;
    private final Outflows outflows;

    public Screening(RuleBook ruleBook, Outflows outflows) {
        this.ruleBook = ruleBook;
        this.outflows = outflows;
    }

    public Verdict screen(Account from, Money amount, Instant now) {
        TransferRules rules = ruleBook.rulesOf(from.unit());
        Money nothing = Money.zero(from.unit());
        Outflow before = rules.looksBack() ? outflows.of(from, now) : new Outflow(nothing, nothing, nothing);
        return new Verdict(
                rules.limits().check(amount, before), rules.feeFor(amount), rules.needsReview(amount, before));
    }
}
