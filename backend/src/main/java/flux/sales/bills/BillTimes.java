package flux.sales.bills;

import flux.protocol.offers.OffersUsed;
import flux.sync.Books;
import flux.sync.Operation;
import flux.sync.pull.Hearing;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When a bill was paid, and when its customer was told the total. */
record BillTimes(Operation<?> operation, @Nullable OffersUsed used) {
    /** A customer who has been told a total has this long to pay it. */
    private static final Duration TIME_TO_PAY = Duration.ofMinutes(15);

    private static final Duration CLOCK_ERROR = Duration.ofMinutes(1);

    Instant paidAt() {
        return operation.occurredAt().isAfter(operation.receivedAt().plus(CLOCK_ERROR))
                ? operation.receivedAt()
                : operation.occurredAt();
    }

    Optional<Instant> pricedEarlier() {
        return Optional.ofNullable(used)
                .map(OffersUsed::pricedAt)
                .filter(time -> time.isBefore(paidAt()) && time.isAfter(paidAt().minus(TIME_TO_PAY)));
    }

    /** What a till hears while the customer pays does not change the total. */
    Hearing hearing(Books books) {
        return new Hearing(books, operation, pricedEarlier().orElse(operation.plausibleTime()));
    }
}
