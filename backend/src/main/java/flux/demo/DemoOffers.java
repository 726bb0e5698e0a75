package flux.demo;

import flux.offers.Offers;
import flux.offers.StoredOffer;
import flux.platform.db.Transaction;
import flux.protocol.changes.Branch;
import flux.protocol.offers.Offer;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a demo branch's tills know of offers, whoever made them, and of its customers' groups. */
record DemoOffers(List<Offer> all, Map<UUID, String> groups) {
    private record Member(UUID id, String customerGroup) {}

    static DemoOffers read(Transaction transaction) {
        var offers = Offers.notEnded(transaction, Instant.EPOCH).stream()
                .map(StoredOffer::offer)
                .sorted(Comparator.comparing(Offer::id));
        var members = transaction.list(
                Member.class,
                "select id, customer_group from customers where location_id = :branch and customer_group is not null");
        return new DemoOffers(
                offers.toList(), members.stream().collect(Collectors.toMap(Member::id, Member::customerGroup)));
    }

    List<Offer> openTo(Branch branch, Instant time, @Nullable UUID customerId, @Nullable List<String> coupons) {
        var group = customerId == null ? null : groups.get(customerId);
        return all.stream()
                .filter(offer -> offer.isOpenTo(time, ZoneId.of(branch.timeZone()), group, coupons))
                .toList();
    }
}
