package flux.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each role tries random sequences, and no value may pass a limit unheld and unflagged. Each kind of {@link Attempts}
 * keeps its own account of what was done, and shares no code with Flux. {@code -Dflux.seed=N} tries other sequences.
 */
class LimitsPropertyIT {
    private static final long SEED = Long.getLong("flux.seed", 1);
    private static final int STEPS = 160;
    private static final List<Function<Trial, Attempts>> KINDS = List.of(
            DiscountAttempts::new,
            RefundAttempts::new,
            CreditAttempts::new,
            DrawerAttempts::new,
            StockAttempts::new,
            OfferAttempts::new,
            TaxAttempts::new);

    @ParameterizedTest
    @EnumSource
    void noValuePassesALimitUnheldAndUnflagged(Rank rank) {
        var trial = new Trial(rank, SEED);
        var kinds = KINDS.stream().map(kind -> kind.apply(trial)).toList();

        for (int step = 0; step < (rank == Rank.AUDITOR ? STEPS / 5 : STEPS); step++) {
            kinds.get(trial.random.nextInt(kinds.size())).tryOne();
        }

        assertThat(trial.breaches)
                .as("what a %s got away with, from seed %d", rank, SEED)
                .isEmpty();
        // Holding everything would pass too.
        assertThat(trial.unremarked > 0).as("some work goes through unremarked").isEqualTo(rank != Rank.AUDITOR);
    }
}
