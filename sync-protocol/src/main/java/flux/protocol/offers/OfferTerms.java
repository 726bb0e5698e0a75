package flux.protocol.offers;

import static java.util.Objects.requireNonNull;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.TypedWords;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A price list has {@code prices}, a deal has {@code slots}, and a spend offer has a {@code minimumSpend}.
 *
 * @param kind the word that its form was chosen by, which changes no price
 * @param maxUses of a deal, on one bill
 * @param weekdays from 1 for Monday to 7. Hours that pass midnight belong to the day that they began on.
 * @param dailyFrom as {@code 17:00}, in the branch's time zone. {@code dailyUntil} and {@code endsAt} are not included.
 */
public record OfferTerms(
        String name,
        @Nullable String kind,
        @Nullable List<OfferPrice> prices,
        @Nullable List<Slot> slots,
        @Nullable BigDecimal minimumSpend,
        @Nullable Reward reward,
        @Nullable Integer maxUses,
        @Nullable Instant startsAt,
        @Nullable Instant endsAt,
        @Nullable List<Integer> weekdays,
        @Nullable String dailyFrom,
        @Nullable String dailyUntil,
        @Nullable String customerGroup,
        @Nullable String coupon,
        @Nullable Boolean singleUse,
        @Nullable Boolean archived) {

    /** An item's price, for a bill that has at least {@code fromQuantity} of it. */
    public record OfferPrice(
            UUID itemId, BigDecimal price, @Nullable BigDecimal fromQuantity) {
        public OfferPrice {
            Require.price("price", price);
            Require.quantity("fromQuantity", fromQuantity);
        }
    }

    public OfferTerms {
        Require.name("name", name);
        Require.code("kind", kind);
        Require.that(
                Stream.of(prices, slots, minimumSpend).filter(Objects::nonNull).count() == 1,
                "slots",
                "or else minimumSpend or prices must be given, but only one of them");
        Require.that(
                (prices == null) != (reward == null),
                "reward",
                prices == null ? "is missing" : "is not for a price list");
        Require.that(prices == null || !prices.isEmpty(), "prices", "must not be empty");
        Require.amount("minimumSpend", minimumSpend);
        if (reward != null) {
            requireFit(reward, slots);
        }
        Require.between("maxUses", maxUses, 1, Integer.MAX_VALUE);
        Require.that(
                startsAt == null || endsAt == null || endsAt.isAfter(startsAt), "endsAt", "must be after the start");
        requireHours(weekdays, dailyFrom, dailyUntil);
        Require.name("customerGroup", customerGroup);
        Require.code("coupon", coupon);
        Require.that(coupon != null || !Boolean.TRUE.equals(singleUse), "singleUse", "is only for a coupon");
    }

    public boolean runsAt(Instant time, ZoneId zone) {
        if (Boolean.TRUE.equals(archived)
                || (startsAt != null && time.isBefore(startsAt))
                || (endsAt != null && !time.isBefore(endsAt))) {
            return false;
        }
        var local = LocalDateTime.ofInstant(time, zone);
        var from = dailyFrom == null ? LocalTime.MIDNIGHT : LocalTime.parse(dailyFrom);
        var began = local.toLocalTime().isBefore(from) ? local.toLocalDate().minusDays(1) : local.toLocalDate();
        var until = dailyUntil == null ? LocalTime.MIDNIGHT : LocalTime.parse(dailyUntil);
        var ends = began.plusDays(until.isAfter(from) ? 0 : 1).atTime(until);
        return local.isBefore(ends)
                && (weekdays == null || weekdays.contains(began.getDayOfWeek().getValue()));
    }

    public boolean isFor(@Nullable String group) {
        return customerGroup == null || TypedWords.same(customerGroup, group);
    }

    public boolean isUnlockedBy(@Nullable List<String> coupons) {
        return coupon == null || TypedWords.has(coupons, coupon);
    }

    /** Its slots, of which only a deal has any. */
    public List<Slot> dealSlots() {
        return slots == null ? List.of() : slots;
    }

    public int unitsPerUse() {
        return dealSlots().stream().mapToInt(Slot::count).sum();
    }

    /** Whether these goods can go in that slot. What is not sold by the piece takes only a percentage, as one unit. */
    public boolean takes(Slot slot, Goods goods) {
        return goods.isAtListPrice()
                && slot.holds(goods)
                && (goods.isCounted()
                        || (unitsPerUse() == 1 && requireNonNull(reward).percent() != null));
    }

    /** Whether the reward is on this slot's units, before any choice of the cheapest. */
    public boolean rewards(Slot slot) {
        return requireNonNull(reward).cheapest() != null
                || slot.isRewarded()
                || dealSlots().stream().noneMatch(Slot::isRewarded);
    }

    private static void requireFit(Reward reward, @Nullable List<Slot> slots) {
        if (slots == null) {
            Require.that(
                    reward.price() == null && reward.cheapest() == null,
                    "reward",
                    "of a spend offer must be an amount or a percent");
            return;
        }
        Require.that(!slots.isEmpty(), "slots", "must not be empty");
        Require.size("slots", slots, Limits.SLOTS_PER_OFFER);
        int units = slots.stream().mapToInt(Slot::count).sum();
        Require.that(
                units <= Limits.UNITS_PER_USE, "slots", "may have at most " + Limits.UNITS_PER_USE + " units together");
        Require.between("reward.cheapest", reward.cheapest(), 1, units);
    }

    private static void requireHours(@Nullable List<Integer> weekdays, @Nullable String from, @Nullable String until) {
        if (weekdays != null) {
            Require.that(!weekdays.isEmpty(), "weekdays", "must not be empty");
            weekdays.forEach(day -> Require.between("weekdays", day, 1, 7));
        }
        Require.that((from == null) == (until == null), "dailyUntil", "and dailyFrom must be given together");
        var timeOfDay = "([01][0-9]|2[0-3]):[0-5][0-9]";
        Require.that(from == null || from.matches(timeOfDay), "dailyFrom", "must be a time such as 17:00");
        Require.that(until == null || until.matches(timeOfDay), "dailyUntil", "must be a time such as 19:00");
    }
}
