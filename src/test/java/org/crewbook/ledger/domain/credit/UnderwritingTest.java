package org.crewbook.ledger.domain.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.usd;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnderwritingTest {

    @ParameterizedTest
    @CsvSource({
        "100, 180, 300, false, APPROVED, ESTABLISHED_MEMBER WITHIN_MONTHLY_INFLOW NO_ARREARS",
        "100.01, 180, 300, false, REFER, ABOVE_MONTHLY_INFLOW",
        "100, 179, 300, false, REFER, RECENT_MEMBER",
        "500, 30, 300, false, REFER, RECENT_MEMBER ABOVE_MONTHLY_INFLOW",
        "1, 29, 300, false, DECLINED, NEW_MEMBER",
        "1, 999, 0, false, DECLINED, NO_INFLOW",
        "500, 999, 300, true, DECLINED, IN_ARREARS"
    })
    void answersWithItsReasons(
            String wanted, long days, String inflow, boolean arrears, Decision decision, String reasons) {
        Underwriting.Assessment assessment =
                new Underwriting().assess(usd(wanted), new CreditHistory(days, usd(inflow), arrears));

        assertThat(assessment.decision()).isEqualTo(decision);
        assertThat(assessment.reasons()).extracting(Enum::name).containsExactly(reasons.split(" "));
    }
}
