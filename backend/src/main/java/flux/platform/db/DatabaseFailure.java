package flux.platform.db;

import java.sql.SQLException;
import java.util.Set;

/** A statement or a commit that did not succeed. */
public final class DatabaseFailure extends RuntimeException {
    /** Lost connections, rolled-back transactions, exhausted resources, and a server that is stopping or failing. */
    private static final Set<String> PASSING_CLASSES = Set.of("08", "40", "53", "55", "57", "58");

    public DatabaseFailure(Exception cause) {
        super(cause);
    }

    /** Whether the same work may well succeed later. A pool that has no connection to give names no SQL state. */
    public static boolean isPassing(Throwable failure) {
        boolean fromDatabase = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            fromDatabase |= cause instanceof DatabaseFailure || cause instanceof SQLException;
            if (cause instanceof SQLException sql && sql.getSQLState() != null) {
                return PASSING_CLASSES.contains(sql.getSQLState().substring(0, 2));
            }
        }
        return fromDatabase;
    }
}
