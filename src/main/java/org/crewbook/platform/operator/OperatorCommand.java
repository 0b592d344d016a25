package org.crewbook.platform.operator;

import java.util.List;

/** A command of the jar that works on the data. Whoever can run it has the data folder, so it asks for no sign-in. */
public interface OperatorCommand {

    /** What a command printed, and whether it did its job. */
    record Report(boolean succeeded, String text) {}

    String name();

    Report run(List<String> arguments);
}
