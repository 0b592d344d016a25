package org.crewbook.people.application;

import org.crewbook.shared.PersonId;
import org.crewbook.shared.SortKey;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Numbers the people who share a name. Nobody's number changes while another of that name is here, so "Mina Park (2)" stays
 * the same person. Its callers hold the roster's lock.
 */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class Namesakes {

    private static final String OF_THAT_NAME = " WHERE sort_key = :name AND status <> 'REMOVED' AND id <> :id";

    private final JdbcClient jdbc;

    Namesakes(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void join(PersonId person, String name) {
        Integer highest = others("SELECT COALESCE(MAX(COALESCE(namesake, 1)), 0) FROM person", person, name)
                .query(Integer.class)
                .single();
        if (highest > 0) {
            jdbc.sql("UPDATE person SET namesake = 1" + OF_THAT_NAME + " AND namesake IS NULL")
                    .param("name", SortKey.of(name))
                    .param("id", person.value())
                    .update();
            jdbc.sql("UPDATE person SET namesake = ? WHERE id = ?")
                    .params(highest + 1, person.value())
                    .update();
        }
    }

    void leave(PersonId person, String name) {
        jdbc.sql("UPDATE person SET namesake = NULL WHERE id = ?")
                .param(person.value())
                .update();
        if (others("SELECT COUNT(*) FROM person", person, name)
                        .query(Long.class)
                        .single()
                == 1) {
            others("UPDATE person SET namesake = NULL", person, name).update();
        }
    }

    private JdbcClient.StatementSpec others(String statement, PersonId person, String name) {
        return jdbc.sql(statement + OF_THAT_NAME)
                .param("name", SortKey.of(name))
                .param("id", person.value());
    }
}
