package flux.bench;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** How fast sales go in: in batches, one at a time, and from every till at once. */
final class PushRates {
    static final int BATCH = 50;

    private static final int ROUNDS = 5;
    private static final int PUSHES_PER_ROUND = 60;
    private static final int PAIRED_ROUNDS = 31;
    private static final int PAIRED_WARM_UP_ROUNDS = 6;
    private static final int PUSHES_PER_PAIRED_ROUND = 20;

    /** Java goes on compiling, and so competes for the cores, for some 1,500 pushes. */
    private static final int WARM_UP_PUSHES = 2_000;

    private final Server server;

    PushRates(Server server) {
        this.server = server;
    }

    static double salesPerSecond(Till till) {
        var rates = new ArrayList<Double>();
        for (int round = 0; round <= ROUNDS; round++) {
            var pushes = till.prepare(PUSHES_PER_ROUND, BATCH);
            rates.add(PUSHES_PER_ROUND * BATCH / Figures.secondsOf(() -> pushes.forEach(till::send)));
        }
        return Figures.median(rates.subList(1, rates.size()));
    }

    void warmUp() throws GeneralSecurityException {
        var till = new Branch(server).enrol(server.owner());
        // Mixed, or each kind of push would undo what was compiled for the other.
        for (int push = 0; push < WARM_UP_PUSHES; push++) {
            till.prepare(1, BATCH).forEach(till::send);
            till.prepare(2, 1).forEach(till::send);
        }
    }

    void batches() throws GeneralSecurityException, IOException, SQLException {
        var till = new Branch(server).enrol(server.owner());
        var rates = new ArrayList<Double>();
        var floors = new ArrayList<Double>();
        var ratios = new ArrayList<Double>();
        try (var floor = new Floor(server, till.branch)) {
            // Short rounds in turn, so that a machine whose speed drifts treats both alike.
            for (int round = -PAIRED_WARM_UP_ROUNDS; round < PAIRED_ROUNDS; round++) {
                var pushes = till.prepare(PUSHES_PER_PAIRED_ROUND, BATCH);
                double rate = pushes.size() * BATCH / Figures.secondsOf(() -> pushes.forEach(till::send));
                double floorRate = pushes.size() * BATCH / floor.secondsFor(pushes);
                if (round >= 0) {
                    rates.add(rate);
                    floors.add(floorRate);
                    ratios.add(100 * rate / floorRate);
                }
            }
        }
        Figures.row(
                "Push, batches of 50",
                "%,.0f sales/s, %.0f%% of the floor of %,.0f (half of the rounds were from %.0f%% to %.0f%%)",
                Figures.median(rates),
                Figures.median(ratios),
                Figures.median(floors),
                Figures.percentile(ratios, 25),
                Figures.percentile(ratios, 75));
        Figures.row(
                "Statements a batch",
                "%d for 1 sale, %d for 500",
                till.send(till.prepare(1, 1).get(0)),
                till.send(till.prepare(1, 500).get(0)));
        till.branch.requireAllInTheBooks(server.owner());
    }

    void singles() throws GeneralSecurityException {
        var till = new Branch(server).enrol(server.owner());
        var medians = new ArrayList<Double>();
        var tails = new ArrayList<Double>();
        for (int round = 0; round < ROUNDS; round++) {
            var times = till.prepare(500, 1).stream()
                    .map(push -> 1000 * Figures.secondsOf(() -> till.send(push)))
                    .toList();
            medians.add(Figures.median(times));
            tails.add(Figures.percentile(times, 99));
        }
        Figures.row(
                "One sale a request", "median %.1f ms, p99 %.1f ms", Figures.median(medians), Figures.median(tails));
        till.branch.requireAllInTheBooks(server.owner());
    }

    void storm() throws GeneralSecurityException {
        var owner = server.owner();
        var branches = Stream.generate(() -> new Branch(server)).limit(20).toList();
        var tills = new ArrayList<Till>();
        while (tills.size() < 200) {
            tills.add(branches.get(tills.size() % branches.size()).enrol(owner));
        }
        var pairRates = Stream.generate(() -> 2
                * PUSHES_PER_ROUND
                * BATCH
                / Figures.together(jobs(tills.subList(0, 2), PUSHES_PER_ROUND, new ArrayList<>())));
        double pairRate = Figures.median(pairRates.limit(ROUNDS).toList());
        Figures.row("Two clients, a branch each", "%,.0f sales/s", pairRate);

        var waits = new ArrayList<Double>();
        var jobs = jobs(tills, 500 / BATCH, waits);
        var storm = CompletableFuture.supplyAsync(() -> Figures.together(jobs));
        var listTimes = new ArrayList<Double>();
        while (!storm.isDone()) {
            listTimes.add(1000 * Figures.secondsOf(() -> owner.get(branches.get(0).path + "/sales?limit=50")));
            LockSupport.parkNanos(250_000_000);
        }
        double rate = tills.size() * 500 / storm.join();
        Figures.row(
                "200 tills in 20 branches, 500 sales each (one run)",
                "%,.0f sales/s, %.0f%% of two clients; a push waited %.1f s as a rule and %.1f s at most; the invoice list answered in %.0f ms (p95)",
                rate,
                100 * rate / pairRate,
                Figures.median(waits),
                Figures.percentile(waits, 100),
                Figures.percentile(listTimes, 95));
        branches.forEach(branch -> branch.requireAllInTheBooks(owner));
    }

    private static List<Runnable> jobs(List<Till> tills, int pushesEach, List<Double> secondsPerPush) {
        var seconds = Collections.synchronizedList(secondsPerPush);
        return tills.stream()
                .<Runnable>map(till -> {
                    var pushes = till.prepare(pushesEach, BATCH);
                    return () -> pushes.forEach(push -> seconds.add(Figures.secondsOf(() -> till.send(push))));
                })
                .toList();
    }
}
