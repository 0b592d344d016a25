package org.crewbook.ledger.domain.credit;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;

/** Judges a request for an overdraft. Each finding speaks for a decision, and the most cautious of them stands. */
@DomainService
public class Underwriting {

    private static final int NEW_FOR_DAYS = 30;
    private static final int ESTABLISHED_AFTER_DAYS = 180;
    private static final int MONTHS_OF_INFLOW = 3;

    /** A finding, and the decision that it speaks for. */
    public enum Reason {
        IN_ARREARS(Decision.DECLINED),
        NO_ARREARS(Decision.APPROVED),
        NEW_MEMBER(Decision.DECLINED),
        RECENT_MEMBER(Decision.REFER),
        ESTABLISHED_MEMBER(Decision.APPROVED),
        NO_INFLOW(Decision.DECLINED),
        ABOVE_MONTHLY_INFLOW(Decision.REFER),
        WITHIN_MONTHLY_INFLOW(Decision.APPROVED);

        private final Decision speaksFor;

        Reason(Decision speaksFor) {
            this.speaksFor = speaksFor;
        }
    }

    /** A decision, and the findings that led to it. */
    public record Assessment(Decision decision, List<Reason> reasons) {}

    public Assessment assess(Money wanted, CreditHistory history) {
        List<Reason> findings = List.of(
                membership(history),
                inflow(wanted, history),
                history.inArrears() ? Reason.IN_ARREARS : Reason.NO_ARREARS);
        return Stream.of(Decision.DECLINED, Decision.REFER, Decision.APPROVED)
                .map(decision -> new Assessment(
                        decision,
                        findings.stream()
                                .filter(finding -> finding.speaksFor == decision)
                                .toList()))
                .filter(assessment -> !assessment.reasons().isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private static Reason membership(CreditHistory history) {
        if (history.daysAMember() < NEW_FOR_DAYS) {
            return Reason.NEW_MEMBER;
        }
        return history.daysAMember() < ESTABLISHED_AFTER_DAYS ? Reason.RECENT_MEMBER : Reason.ESTABLISHED_MEMBER;
    }

    private static Reason inflow(Money wanted, CreditHistory history) {
        if (!history.inflow().isPositive()) {
            return Reason.NO_INFLOW;
        }
        return wanted.times(BigDecimal.valueOf(MONTHS_OF_INFLOW)).exceeds(history.inflow())
                ? Reason.ABOVE_MONTHLY_INFLOW
                : Reason.WITHIN_MONTHLY_INFLOW;
    }
}
