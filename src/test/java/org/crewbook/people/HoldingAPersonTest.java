package org.crewbook.people;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class HoldingAPersonTest {
    /** An order holds its customer and then waits for their account, which the transfer has locked. */
    @Test
    void doesNotStopATransferThatTellsThem() {
        App app = App.on(Database.POSTGRESQL);
        Api api = app.admin();
        String person = api.person("Held");
        String fund = api.account("Fund", null, "5");
        String theirs = api.account("Tab", person, "0");

        new TransactionTemplate(app.bean(PlatformTransactionManager.class)).executeWithoutResult(status -> {
            app.bean(PeopleDirectory.class).hold("id", PersonId.of(person));
            api.transfer(fund, theirs, "1").expect(201);
        });

        assertThat(app.count("notification WHERE person_id = ?", UUID.fromString(person)))
                .isOne();
    }
}
