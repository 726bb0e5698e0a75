package flux.platform;

import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/** Makes UUIDv7s that rise within one process, so a table keyed by them is in order of writing. */
public final class Ids {
    public static final UUID FIRST = new UUID(0, 0);
    public static final UUID LAST = new UUID(-1, -1);

    private static final AtomicLong LAST_TICK = new AtomicLong();

    private Ids() {}

    public static UUID next() {
        // A tick is the millisecond followed by a 12-bit counter.
        long tick = LAST_TICK.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis() << 12));
        long random = ThreadLocalRandom.current().nextLong();
        return new UUID(((tick >>> 12) << 16) | 0x7000 | (tick & 0xfff), (random >>> 2) | Long.MIN_VALUE);
    }

    /** Sorts before every id made at or after this time. */
    public static UUID firstAt(Instant time) {
        return new UUID(Math.max(0, time.toEpochMilli()) << 16, 0);
    }
}
