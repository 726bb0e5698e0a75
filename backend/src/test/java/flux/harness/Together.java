package flux.harness;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs things at the same moment. */
public final class Together {
    private Together() {}

    public static <T> List<T> run(int count, IntFunction<T> work) {
        var threads = Executors.newFixedThreadPool(count);
        try {
            var start = new Phaser(count);
            var running = IntStream.range(0, count)
                    .mapToObj(index -> CompletableFuture.supplyAsync(
                            () -> {
                                start.arriveAndAwaitAdvance();
                                return work.apply(index);
                            },
                            threads))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }
}
