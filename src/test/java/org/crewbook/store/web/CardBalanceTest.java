package org.crewbook.store.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CardBalanceTest extends WaitingOrderFixture {

    CardBalanceTest() {
        super(Database.H2);
    }

    @AfterEach
    void stripeHasNothingMore() {
        stripe.hasBalanceTransactions(now());
    }

    @Test
    void feesPayoutsAndDisputesPassThroughTheClearingAccountOnce() {
        api.put("/books", "firstDay", "2020-01-01").expect(200);
        String payment = cardOf(begun());
        stripe.paid(payment, 2500);
        hear("completed", payment).expect(200);
        stripe.hasBalanceTransactions(now().plusSeconds(5), "charge 2500 100", "payout -2000 0", "dispute -300 0");

        pass(Duration.ofMinutes(1));
        app.runJobs();

        assertThat(api.get("/books/reports/trial-balance?from=2020-01-01&to=2099-01-01")
                        .json()
                        .get("lines")
                        .valueStream()
                        .map(line -> line.get("name").asString() + " "
                                + line.at("/closing/value").asString()))
                .contains("Card provider 1.00", "Bank and card fees 1.00", "Uncategorised spending 3.00");
        assertThat(app.count("notification WHERE kind = 'CARD_DISPUTED'"))
                .isPositive()
                .isEqualTo(app.bean(PeopleDirectory.class).treasurers().size());
    }
}
