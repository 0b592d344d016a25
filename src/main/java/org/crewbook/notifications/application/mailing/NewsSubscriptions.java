package org.crewbook.notifications.application.mailing;

import java.util.Set;
import java.util.UUID;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Everyone gets news until they turn it off. Requests to pay are not news. */
@Service
public class NewsSubscriptions {

    private final JdbcClient jdbc;
    private final PeopleDirectory people;

    NewsSubscriptions(JdbcClient jdbc, PeopleDirectory people) {
        this.jdbc = jdbc;
        this.people = people;
    }

    public boolean isSubscribed(PersonId person) {
        return jdbc.sql("SELECT COUNT(*) = 0 FROM news_opt_out WHERE person_id = ?")
                .param(person.value())
                .query(Boolean.class)
                .single();
    }

    @Transactional
    public void choose(PersonId person, boolean subscribed) {
        people.hold("id", person);
        jdbc.sql("DELETE FROM news_opt_out WHERE person_id = ?")
                .param(person.value())
                .update();
        if (!subscribed) {
            jdbc.sql("INSERT INTO news_opt_out (person_id) VALUES (?)")
                    .param(person.value())
                    .update();
        }
    }

    /** Whose mail had this in its link. */
    public PersonId holderOf(UUID link) {
        return jdbc.sql("SELECT person_id FROM mailing_recipient WHERE id = ?")
                .param(link)
                .query(UUID.class)
                .optional()
                .map(PersonId::new)
                .orElseThrow(Refusal::notFound);
    }

    Set<PersonId> whoHasUnsubscribed() {
        return jdbc.sql("SELECT person_id FROM news_opt_out")
                .query((row, number) -> new PersonId(Columns.uuid(row, "person_id")))
                .set();
    }
}
