package flux.outgoing.queue;

import static org.assertj.core.api.Assertions.assertThat;

import flux.outgoing.sending.Attempt;
import flux.outgoing.sending.Attempt.DeliveryFailure;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class BackoffTest {
    private final Backoff backoff = Backoff.of("3S", "2H");
    private final Attempt failed = Attempt.failed(DeliveryFailure.TIMED_OUT);

    @Test
    void eachFailureWaitsLongerUntilTheLast() {
        assertThat(backoff.after(1, failed).orElseThrow().toMillis()).isBetween(3_000L, 3_300L);
        assertThat(backoff.after(2, failed).orElseThrow().toMinutes()).isBetween(120L, 132L);
        assertThat(backoff.after(3, failed)).isEmpty();
    }

    @Test
    void whatArrivedOrIsNoLongerWantedIsNotTriedAgain() {
        assertThat(backoff.after(1, new Attempt(200, null, Duration.ZERO))).isEmpty();
        assertThat(backoff.after(1, Attempt.failed(DeliveryFailure.UNWANTED))).isEmpty();
    }

    @Test
    void aReceiverMayAskForUpToADayOfPeace() {
        var busy = new Attempt(429, DeliveryFailure.REFUSED, Duration.ofDays(400));

        assertThat(backoff.after(1, busy).orElseThrow().toHours()).isBetween(24L, 26L);
    }
}
