package flux.sync.push;

import flux.platform.Problem;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Lets pushes in a few at a time, first come first served. When every till reconnects at once, this bounds the memory
 * that they take and leaves connections for the back office.
 */
@Singleton
public class PushQueue {
    private static final int PLACES = Math.max(4, Runtime.getRuntime().availableProcessors());
    private static final int BYTES_PER_PLACE = 1024 * 1024;

    /** One writes while the next is being read. More would only wait for the branch's lock, and keep other branches out. */
    private static final int AT_ONCE_PER_BRANCH = 2;

    private static final int LANES = 256;
    private static final long MOST_BYTES_WAITING = Runtime.getRuntime().maxMemory() * 2 / 5;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(45);

    private final Semaphore places = new Semaphore(PLACES, true);
    private final List<Semaphore> lanes = Stream.generate(() -> new Semaphore(AT_ONCE_PER_BRANCH, true))
            .limit(LANES)
            .toList();
    private final AtomicLong bytesQueued = new AtomicLong();

    public <T> T inTurn(UUID locationId, int bytes, Supplier<T> work) {
        try {
            if (bytesQueued.addAndGet(bytes) > MOST_BYTES_WAITING) {
                throw Problem.unavailable();
            }
            var lane = lanes.get(Math.floorMod(locationId.hashCode(), LANES));
            return holding(lane, 1, () -> holding(places, Math.min(PLACES, 1 + bytes / BYTES_PER_PLACE), work));
        } finally {
            bytesQueued.addAndGet(-bytes);
        }
    }

    private static <T> T holding(Semaphore semaphore, int permits, Supplier<T> work) {
        try {
            if (!semaphore.tryAcquire(permits, LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                throw Problem.unavailable();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw Problem.unavailable();
        }
        try {
            return work.get();
        } finally {
            semaphore.release(permits);
        }
    }
}
