package org.crewbook.platform.operator;

import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.Connection;
import java.util.List;
import java.util.Locale;
import javax.sql.DataSource;
import org.crewbook.platform.database.Snapshot;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Runs every {@link IntegrityCheck}: for the {@code check} command, and for an admin. */
@Service
public class IntegrityCheckService implements OperatorCommand {

    /** What a run found, in its reader's language. */
    @Schema(name = "Check")
    public record Findings(boolean sound, List<String> faults) {}

    private final List<IntegrityCheck> checks;
    private final Wordings wordings;
    private final DataSource database;

    IntegrityCheckService(List<IntegrityCheck> checks, Wordings wordings, DataSource database) {
        this.checks = checks;
        this.wordings = wordings;
        this.database = database;
    }

    @Snapshot
    public Findings findings(Actor actor, Locale language) {
        actor.require(Role.TREASURER);
        return findings(language);
    }

    @Override
    public String name() {
        return "check";
    }

    @Override
    @Snapshot
    public Report run(List<String> arguments) {
        Findings findings = findings(Languages.DEFAULT);
        return new Report(
                findings.sound(),
                findings.sound()
                        ? wordings.in(Languages.DEFAULT).text("check.sound")
                        : String.join("\n", findings.faults()));
    }

    /** Checks another database with the same tables. For this while, the thread's queries go there. */
    public Findings findingsIn(Connection other) {
        TransactionSynchronizationManager.bindResource(database, new ConnectionHolder(other));
        try {
            return findings(Languages.DEFAULT);
        } finally {
            TransactionSynchronizationManager.unbindResource(database);
        }
    }

    private Findings findings(Locale language) {
        List<String> faults = checks.stream()
                .flatMap(check -> check.faults().stream())
                .map(wordings.in(language)::explain)
                .toList();
        return new Findings(faults.isEmpty(), faults);
    }
}
