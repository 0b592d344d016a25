package org.crewbook.cli;

import java.util.Optional;
import org.crewbook.platform.CannotStart;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.Ordered;

/** Tells the operator in one line what they can put right. Anything else keeps its stack trace. */
final class StartupFailures implements SpringBootExceptionReporter, Ordered {

    static CannotStart cannotListen(String address, String port, Throwable cause) {
        boolean taken = cause instanceof PortInUseException
                || String.valueOf(cause.getMessage()).contains("in use");
        return new CannotStart(
                taken
                        ? "Port " + port + " is already in use. Stop what is using it, or set SERVER_PORT to another."
                        : "Cannot listen on " + address + ":" + port + " (" + cause.getMessage()
                                + "). Check SERVER_ADDRESS and SERVER_PORT.",
                cause);
    }

    /** Returns the exit status. */
    static int report(Exception failure) {
        inOneLine(failure)
                .ifPresentOrElse(
                        System.err::println,
                        () -> LoggerFactory.getLogger(Main.class).error("Crewbook stopped: {}", failure.toString()));
        return 1;
    }

    /** Keeps Spring from printing its own account of a failure that {@link #report} will explain. */
    @Override
    public boolean reportException(Throwable failure) {
        return inOneLine(failure).isPresent();
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    private static Optional<String> inOneLine(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CannotStart) {
                return Optional.ofNullable(cause.getMessage());
            }
            if (cause instanceof PortInUseException taken) {
                return inOneLine(cannotListen("", Integer.toString(taken.getPort()), taken));
            }
        }
        return Optional.empty();
    }
}
