package flux.storage;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.logging.Logger;

/** Work on the data folder or the database. */
public interface Chore {
    void run() throws IOException, SQLException;

    /** Goes on until the timer is shut down. A failure is logged once while it lasts, and the next turn tries again. */
    static void repeat(ScheduledExecutorService timer, Duration every, String purpose, Chore chore) {
        var lastFailure = new AtomicReference<>("");
        Runnable guarded = () -> {
            try {
                chore.run();
                lastFailure.set("");
            } catch (IOException | SQLException | RuntimeException failure) {
                if (!failure.toString().equals(lastFailure.getAndSet(failure.toString()))) {
                    Logger.getLogger(Chore.class).error("Flux could not " + purpose, failure);
                }
            }
        };
        var unused = timer.scheduleWithFixedDelay(guarded, every.toSeconds(), every.toSeconds(), TimeUnit.SECONDS);
    }
}
