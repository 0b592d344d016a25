package org.crewbook.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.crewbook.platform.database.DataFolder;
import org.crewbook.platform.operator.OperatorCommand;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Runs the commands that modules offer, for this process or, through the {@link CommandRelay}, for another. */
@Component
class OperatorCommands {

    private final List<OperatorCommand> commands;
    private final Optional<CommandRelay> relay;

    OperatorCommands(List<OperatorCommand> commands, Optional<DataFolder> folder) {
        this.commands = commands;
        this.relay = folder.map(held -> new CommandRelay(held.path()));
    }

    OperatorCommand.Report run(String name, List<String> arguments) {
        return commands.stream()
                .filter(command -> command.name().equals(name))
                .findFirst()
                .map(command -> command.run(arguments))
                .orElseGet(() -> new OperatorCommand.Report(
                        false, "The running Crewbook does not know " + name + ". Restart it."));
    }

    @Scheduled(fixedDelay = 500)
    void answerRelay() throws IOException {
        if (relay.isPresent()) {
            relay.get().answerAll(this::runForAnother);
        }
    }

    /** The other process waits for a report, so it gets one whatever happens. */
    private OperatorCommand.Report runForAnother(String name, List<String> arguments) {
        try {
            return run(name, arguments);
        } catch (RuntimeException failure) {
            return new OperatorCommand.Report(false, name + " failed: " + failure);
        }
    }
}
