package flux.sync;

import flux.platform.Problem;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Lets pushes in a few at a time, first come first served. When every till reconnects at once, this bounds the memory
 * that they take and leaves connections for the back office.
 */
@Singleton
class PushQueue {
    private static final int AT_ONCE = Math.max(4, Runtime.getRuntime().availableProcessors());
    private static final int BYTES_PER_PLACE = 1024 * 1024;
    private static final long MOST_BYTES_WAITING = Runtime.getRuntime().maxMemory() / 2;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(90);

    private final Semaphore places = new Semaphore(AT_ONCE, true);
    private final AtomicLong bytesWaiting = new AtomicLong();

    <T> T inTurn(int bytes, Supplier<T> work) {
        int needed = Math.min(AT_ONCE, 1 + bytes / BYTES_PER_PLACE);
        try {
            if (bytesWaiting.addAndGet(bytes) > MOST_BYTES_WAITING
                    || !places.tryAcquire(needed, LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                throw Problem.unavailable();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw Problem.unavailable();
        } finally {
            bytesWaiting.addAndGet(-bytes);
        }
        try {
            return work.get();
        } finally {
            places.release(needed);
        }
    }
}
