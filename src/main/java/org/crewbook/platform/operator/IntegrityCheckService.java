package org.crewbook.platform.operator;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import org.crewbook.platform.database.Snapshot;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.stereotype.Service;

/** Runs every {@link IntegrityCheck}: for the {@code check} command, and for an admin. */
@Service
public class IntegrityCheckService implements OperatorCommand {

    /** What a run found, in its reader's language. */
    @Schema(name = "Check")
    public record Findings(boolean sound, List<String> faults) {}

    private final List<IntegrityCheck> checks;
    private final Wordings wordings;

    IntegrityCheckService(List<IntegrityCheck> checks, Wordings wordings) {
        this.checks = checks;
        this.wordings = wordings;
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

    private Findings findings(Locale language) {
        List<String> faults = checks.stream()
                .flatMap(check -> check.faults().stream())
                .map(wordings.in(language)::explain)
                .toList();
        return new Findings(faults.isEmpty(), faults);
    }
}
