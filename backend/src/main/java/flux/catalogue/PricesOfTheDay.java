package flux.catalogue;

import flux.protocol.Limits;
import flux.protocol.changes.ComingPrice;
import flux.protocol.changes.Item;
import flux.sync.Operation;
import flux.sync.pull.TillPulls;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An item's prices as they bear on one operation. A change that was set for a time counts from that time, whenever the
 * server came to make it.
 */
public final class PricesOfTheDay {
    /** A till that has been in touch for this long has sent all the sales that it had waiting. */
    private static final Duration TIME_TO_SEND = Duration.ofMinutes(10);

    /** A till corrects its clock only when that is some seconds out. */
    private static final Duration CLOCK_ERROR = Duration.ofSeconds(5);

    private final Item item;
    private final Instant time;
    private final Operation<?> operation;
    private final Supplier<List<FormerPrice>> history;
    private final TillPulls pulls;

    /** The first switch that the server has made and the operation comes before. */
    private final @Nullable FormerPrice laterSwitch;

    PricesOfTheDay(Item item, Operation<?> operation, Supplier<List<FormerPrice>> history, TillPulls pulls) {
        this.item = item;
        this.operation = operation;
        this.history = history;
        this.pulls = pulls;
        var latest = operation.receivedAt().plus(CLOCK_ERROR);
        time = operation.occurredAt().isAfter(latest) ? operation.receivedAt() : operation.occurredAt();
        laterSwitch = item.switchedAt() == null || !item.switchedAt().isAfter(time)
                ? null
                : recent().filter(former -> former.cause() == FormerPrice.PriceEnd.SCHEDULE)
                        .filter(former -> former.replacedAt().isAfter(time))
                        .filter(former ->
                                !hadPulled(former, operation.receivedAt().minus(TIME_TO_SEND)))
                        .min(Comparator.comparing(FormerPrice::version))
                        .orElse(null);
    }

    /** The moment whose prices and taxes the operation is held to. */
    public Instant time() {
        return time;
    }

    public Item inForce() {
        return stored().asOf(time);
    }

    /** The item today, if the operation is dated before a switch that has been made. */
    public Optional<Item> sinceSwitched() {
        return laterSwitch == null ? Optional.empty() : Optional.of(item);
    }

    /** The same, if its till had pulled that switch. A till whose clock is slow uses those prices in good faith. */
    public Optional<Item> heardEarly() {
        return laterSwitch != null && hadPulled(laterSwitch, operation.receivedAt())
                ? Optional.of(item)
                : Optional.empty();
    }

    /** Whatever else a device could still have been charging. */
    public List<Item> former() {
        var replaced = recent().filter(former -> laterSwitch == null || former.version() < laterSwitch.version())
                .map(former -> former.restoredTo(item));
        return Stream.concat(Stream.of(stored()), replaced)
                .flatMap(this::stagesOf)
                .filter(stage -> !stage.hasPricesOf(inForce()))
                .toList();
    }

    boolean wereReplacedLately() {
        return recent().findAny().isPresent();
    }

    private Item stored() {
        return laterSwitch == null ? item : laterSwitch.restoredTo(item);
    }

    private Stream<Item> stagesOf(Item held) {
        var switched = held.comingPrices().stream()
                .filter(coming -> coming.isDueBy(time))
                .map(ComingPrice::startsAt)
                .map(held::asOf);
        return Stream.concat(Stream.of(held), switched);
    }

    /** Those replaced lately, and the one that the till last pulled. */
    private Stream<FormerPrice> recent() {
        var all = history.get();
        var oldest = operation.receivedAt().minus(Limits.LONGEST_OFFLINE);
        var lastPulled = pulls.versionAt(operation, operation.receivedAt())
                .flatMap(version -> all.stream()
                        .filter(former -> former.version() > version)
                        .min(Comparator.comparing(FormerPrice::version)));
        return Stream.concat(
                lastPulled.stream(),
                all.stream().filter(former -> former.replacedAt().isAfter(oldest)));
    }

    private boolean hadPulled(FormerPrice replacement, Instant by) {
        return pulls.versionAt(operation, by)
                .filter(version -> version >= replacement.version())
                .isPresent();
    }
}
