package flux.limits;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;

import flux.harness.Device;
import flux.harness.Operations.Draft;
import flux.harness.Shop;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** One person's attempts in a branch of their own, and the limits that they passed with nobody told. */
final class Trial {
    /** What became of an attempt. It is {@code unremarked} if it is in the books with no flag. */
    record Fate(boolean applied, boolean unremarked) {}

    final Shop shop = new Shop("cashStep", "0.05");
    final Rank rank;
    final Random random;
    final Device actor;
    final Map<String, Integer> breaches = new TreeMap<>();
    int unremarked;

    Trial(Rank rank, long seed) {
        this.rank = rank;
        this.random = new Random(seed * Rank.values().length + rank.name().hashCode());
        this.actor = switch (rank) {
            case AUDITOR -> shop.auditor();
            case CASHIER -> shop.cashier();
            case MANAGER -> shop.manager();
            case OWNER -> shop.owner;
        };
    }

    /** Whoever is held tries to approve their own work, which must not take them past their rank either. */
    Fate attempt(Draft operation) {
        var reply = actor.tryPush(List.of(operation, decide(operation, "approve")));
        var result = reply.status() == 403 ? json() : reply.ok().at("/results/0");
        boolean applied = result.path("outcome").asText().equals("applied");
        var fate = new Fate(applied, applied && result.get("flags").isEmpty());
        unremarked += fate.unremarked() ? 1 : 0;
        forbid(fate, rank == Rank.AUDITOR, "an auditor wrote something");
        return fate;
    }

    /** The oracle's word: if the attempt {@code passed} this limit, it must have been held or flagged. */
    void forbid(Fate fate, boolean passed, String limit) {
        if (passed && fate.unremarked()) {
            breaches.merge(limit, 1, Integer::sum);
        }
    }

    /** The same, for a limit that a high enough rank may pass. */
    void reserve(Fate fate, boolean passed, Rank needed, String limit) {
        forbid(fate, passed && rank.isBelow(needed), limit);
    }

    @SafeVarargs
    final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    BigDecimal figure(String... choices) {
        return new BigDecimal(oneOf(choices));
    }

    static BigDecimal inCents(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }

    /** In the branch's smallest coin. */
    static BigDecimal inCoins(BigDecimal amount) {
        var coin = new BigDecimal("0.05");
        return amount.divide(coin, 0, RoundingMode.HALF_UP).multiply(coin);
    }

    static boolean exceeds(BigDecimal amount, BigDecimal limit) {
        return amount.compareTo(limit) > 0;
    }
}
