package flux.bench;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;

/** Medians and percentiles, and the table that they are printed in. */
final class Figures {
    private Figures() {}

    static double secondsSince(long startNanos) {
        return (double) (System.nanoTime() - startNanos) / 1e9;
    }

    static double secondsOf(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return secondsSince(start);
    }

    static double median(Collection<Double> values) {
        return percentile(values, 50);
    }

    static double percentile(Collection<Double> values, int percent) {
        var sorted = values.stream().sorted().toList();
        return sorted.get((sorted.size() * percent + 99) / 100 - 1);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void row(String work, String format, Object... figures) {
        System.out.println("| " + work + " | " + String.format(Locale.ROOT, format, figures) + " |");
    }

    /** Runs the jobs at the same moment, and returns the seconds until the last has ended. */
    static double together(List<Runnable> jobs) {
        var threads = Executors.newFixedThreadPool(jobs.size());
        try {
            return secondsOf(() -> jobs.stream()
                    .map(job -> CompletableFuture.runAsync(job, threads))
                    .toList()
                    .forEach(CompletableFuture::join));
        } finally {
            threads.shutdown();
        }
    }
}
