package flux.protocol.changes;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.operations.Payment;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;

/** What a manager arranges for the branch's tills: the names of its own ways to pay, and the items on its quick keys. */
public record TillSetup(List<String> waysToPay, List<UUID> quickKeys) {
    public static final TillSetup NONE = new TillSetup(List.of(), List.of());

    /** Reports name these beside the shop's own ways, and would add the two together. */
    private static final Set<String> BUILT_IN = Set.of(
            "cash",
            "card",
            "credit",
            "other",
            "difference",
            "cards_sold",
            Payment.EXCHANGE,
            Payment.GIFT_CARD,
            Payment.POINTS);

    public TillSetup {
        Require.size("waysToPay", waysToPay, Limits.WAYS_TO_PAY);
        Require.size("quickKeys", quickKeys, Limits.QUICK_KEYS);
        waysToPay = waysToPay.stream().map(String::strip).toList();
        waysToPay.forEach(way -> requireOwn("waysToPay", way));
        Require.that(
                waysToPay.stream()
                                .map(way -> way.toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        == waysToPay.size(),
                "waysToPay",
                "must not name one twice");
        quickKeys = quickKeys.stream().distinct().toList();
    }

    public static void requireOwn(String field, String way) {
        Require.code(field, way);
        Require.that(
                !BUILT_IN.contains(way.toLowerCase(Locale.ROOT)), field, "must not be " + way + ", which is built in");
    }
}
