package org.crewbook.platform.database;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.platform.database.h2.H2File;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.CannotCreateTransactionException;

/** Why the database cannot work at the moment, through no fault of the request. */
public enum Outage {
    DISK_FULL,
    UNREACHABLE;

    /** Nothing is written while the disk is nearly full. */
    public static final class NoRoom extends DataAccessResourceFailureException {
        public NoRoom(String file) {
            super("The disk that holds " + file + " is full");
        }
    }

    private static final String POSTGRESQL_DISK_FULL = "53100";

    /** A connection that failed; a server short of something, stopping, or starting; H2's file failed or was closed. */
    private static final Pattern AWAY = Pattern.compile("08...|53...|57P..|90028|90031|90098|90121");

    public static Optional<Outage> behind(Throwable thrown) {
        List<Throwable> causes =
                Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).toList();
        if (causes.stream().anyMatch(Outage::saysFull)) {
            return Optional.of(DISK_FULL);
        }
        return causes.stream().anyMatch(Outage::saysAway) ? Optional.of(UNREACHABLE) : Optional.empty();
    }

    private static boolean saysFull(Throwable cause) {
        return cause instanceof NoRoom
                || stateOf(cause).equals(POSTGRESQL_DISK_FULL)
                || (cause instanceof IOException
                        && String.valueOf(cause.getMessage()).contains("No space left"));
    }

    private static boolean saysAway(Throwable cause) {
        // A rollback on a broken connection fails too, and its complaint takes the place of the first.
        return cause instanceof DataAccessResourceFailureException
                || cause instanceof CannotCreateTransactionException
                || H2File.isFailure(cause)
                || (cause instanceof SQLException && "Connection is closed".equals(cause.getMessage()))
                || AWAY.matcher(stateOf(cause)).matches();
    }

    private static String stateOf(Throwable cause) {
        return cause instanceof SQLException failure ? String.valueOf(failure.getSQLState()) : "";
    }
}
