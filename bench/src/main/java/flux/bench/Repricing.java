package flux.bench;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;

/** Raises every price of twenty branches by 5%, while a till in each sends a sale every second. */
final class Repricing {
    private static final int BRANCHES = 20;
    private static final Duration BETWEEN_SALES = Duration.ofSeconds(1);

    private final Server server;
    private final int items;
    private final List<Till> tills = new ArrayList<>();
    private final Queue<Double> pushSeconds = new ConcurrentLinkedQueue<>();
    private volatile boolean isOver;
    private double seconds;

    Repricing(Server server, int items) throws GeneralSecurityException {
        this.server = server;
        this.items = items;
        while (tills.size() < BRANCHES) {
            tills.add(new Branch(server, items).enrol(server.owner()));
        }
    }

    void measure() {
        var owner = server.owner();
        var jobs = new ArrayList<Runnable>();
        for (var till : tills) {
            var headStart = BETWEEN_SALES.multipliedBy(jobs.size()).dividedBy(BRANCHES);
            jobs.add(() -> sell(till, headStart));
        }
        jobs.add(() -> {
            try {
                seconds = Figures.secondsOf(() -> raisePrices(owner));
            } finally {
                isOver = true;
            }
        });
        Figures.together(jobs);

        for (var till : tills) {
            till.branch.requireAllInTheBooks(owner);
            requireRaised(owner, till.branch);
        }
        Figures.row(
                String.format(
                        Locale.ROOT,
                        "%,d prices changed in each of %d branches, whose tills go on selling",
                        items,
                        BRANCHES),
                "%.1f s; %d pushes meanwhile took a median of %.0f ms, p95 %.0f ms, and %.0f ms at most",
                seconds,
                pushSeconds.size(),
                1_000 * Figures.median(pushSeconds),
                1_000 * Figures.percentile(pushSeconds, 95),
                1_000 * Figures.percentile(pushSeconds, 100));
    }

    private void raisePrices(Api owner) {
        var change = Map.of(
                "id", UUID.randomUUID(),
                "filter", Map.of(),
                "edit", Map.of("price", Map.of("percent", "5")),
                "locationIds", tills.stream().map(till -> till.branch.id).toList());
        owner.post(tills.get(0).branch.path + "/item-changes", change);
    }

    private void sell(Till till, Duration headStart) {
        LockSupport.parkNanos(headStart.toNanos());
        while (!isOver) {
            var push = till.prepare(1, 1).get(0);
            pushSeconds.add(Figures.secondsOf(() -> till.send(push)));
            LockSupport.parkNanos(BETWEEN_SALES.toNanos());
        }
    }

    private static void requireRaised(Api owner, Branch branch) {
        var expected = branch.items.stream()
                .map(item -> new BigDecimal(item.get("price").asText()).multiply(new BigDecimal("1.05")))
                .map(price -> price.setScale(2, RoundingMode.HALF_UP).toPlainString())
                .toList();
        var found = owner.all(branch.path + "/items").stream()
                .map(item -> item.get("price").asText());
        if (!found.toList().equals(expected)) {
            throw new IllegalStateException("Not every price of " + branch.id + " rose by 5%.");
        }
    }
}
