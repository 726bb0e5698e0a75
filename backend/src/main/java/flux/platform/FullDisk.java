package flux.platform;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises a failure that came of a full disk, whether the database met it or Flux itself. */
public final class FullDisk {
    public static final String SENTENCE = "The server's disk is full. Flux carries on once there is room.";

    private static final String SQL_STATE = "53100";

    /** Java passes on only the system's words: those of Linux and macOS, a quota's, and those of Windows. */
    private static final Pattern SYSTEMS_WORDS =
            Pattern.compile("No space left on device|Dis[kc] quota exceeded|not enough space on the disk");

    private FullDisk() {}

    public static boolean caused(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(FullDisk::is);
    }

    private static boolean is(Throwable cause) {
        if (cause instanceof SQLException sql) {
            return SQL_STATE.equals(sql.getSQLState());
        }
        return cause instanceof IOException
                && SYSTEMS_WORDS.matcher(String.valueOf(cause.getMessage())).find();
    }
}
