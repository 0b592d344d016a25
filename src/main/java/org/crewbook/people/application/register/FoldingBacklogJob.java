package org.crewbook.people.application.register;

import static java.util.Objects.requireNonNullElse;

import java.util.UUID;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.Folding;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Makes the people of an earlier release searchable whatever their accents, which a migration in SQL cannot. */
@Component
class FoldingBacklogJob implements Job {

    private record Unfolded(UUID id, String name, @Nullable String email) {}

    private final JdbcClient jdbc;

    FoldingBacklogJob(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public String name() {
        return "fold-earlier-names";
    }

    @Override
    @Transactional
    public void run() {
        for (Unfolded person : jdbc.sql("SELECT id, name, email FROM person WHERE NOT folded")
                .query(Unfolded.class)
                .list()) {
            jdbc.sql("UPDATE person SET name_folded = ?, contact_folded = ?, folded = TRUE WHERE id = ? AND NOT folded")
                    .params(Folding.of(person.name()), Folding.of(requireNonNullElse(person.email(), "")), person.id())
                    .update();
        }
    }
}
