package flux.sales.quotes;

import flux.branches.Branches;
import flux.catalogue.Items;
import flux.customers.Customers;
import flux.offers.Offers;
import flux.offers.StoredOffer;
import flux.platform.db.Transaction;
import flux.protocol.InvalidField;
import flux.protocol.Require;
import flux.protocol.changes.Branch;
import flux.protocol.changes.Customer;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import flux.protocol.money.Pricing;
import flux.protocol.offers.Goods;
import flux.protocol.offers.OffersUsed;
import flux.protocol.offers.search.Cheapest;
import flux.protocol.operations.BillLine;
import flux.protocol.operations.SalePost;
import flux.taxes.BranchTaxes;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prices a bill as a till would. */
public final class Quoting {
    private final Transaction transaction;
    private final Branch branch;
    private final BranchTaxes taxes;

    public Quoting(Transaction transaction) {
        this.transaction = transaction;
        branch = Branches.current(transaction);
        taxes = new BranchTaxes(transaction);
    }

    public Quote quote(QuoteRequest request, Instant time) {
        var customer = request.customerId() == null ? null : Customers.withAccount(transaction, request.customerId());
        var goods = goodsOf(request.lines(), time, customer);
        var zone = ZoneId.of(branch.timeZone());
        var open = Offers.notEnded(transaction, time).stream()
                .map(StoredOffer::offer)
                .filter(offer -> offer.isOpenTo(
                        time, zone, customer == null ? null : customer.customerGroup(), request.coupons()));
        var cheapest = Cheapest.find(branch.money(), goods, open.toList());
        var lines = IntStream.range(0, goods.size())
                .mapToObj(index ->
                        goods.get(index).line().saving(cheapest.savings().get(index)))
                .toList();
        var totals = Pricing.price(
                branch.money(),
                branch.pricesIncludeTax(),
                lines.stream().map(BillLine::forPricing).toList(),
                null);
        var offers = cheapest.uses().isEmpty() ? null : new OffersUsed(cheapest.uses(), request.coupons(), null);
        var sale = SalePost.unpaid(lines, totals.total(), request.customerId(), offers);
        return new Quote(
                totals.total(), totals.tax(), branch.money().round(cheapest.saved()), byName(lines, totals), sale);
    }

    private List<Goods> goodsOf(List<QuoteRequest.QuoteLine> lines, Instant time, @Nullable Customer customer) {
        var items = Items.byIds(
                        transaction,
                        lines.stream().map(QuoteRequest.QuoteLine::itemId).toList())
                .stream()
                .collect(Collectors.toMap(Item::id, item -> item.asOf(time)));
        var weighed = Set.copyOf(
                transaction.list(UUID.class, "select id from units where location_id = :branch and fractional"));
        var goods = new ArrayList<Goods>();
        for (var asked : lines) {
            var field = "lines[" + goods.size() + "].";
            var item = items.get(asked.itemId());
            if (item == null) {
                throw new InvalidField(field + "itemId", "is not known at this branch");
            }
            var size = asked.packSize();
            Require.that(
                    size == null
                            || item.packs().stream()
                                    .anyMatch(pack -> pack.size().compareTo(size) == 0),
                    field + "packSize",
                    "is not one of this item's packs");
            var price = Optional.ofNullable(Pack.listPrice(item.price(), item.packs(), size))
                    .or(() -> Optional.ofNullable(asked.price()))
                    .orElseThrow(
                            () -> new InvalidField(field + "price", "is needed, because " + item.name() + " has none"));
            var named = taxes.onLine(item, time, customer == null ? null : customer.exemptFrom());
            var line = new BillLine(
                    item.id(),
                    asked.quantity(),
                    price,
                    price,
                    item.taxRate(),
                    null,
                    size,
                    null,
                    null,
                    item.name(),
                    item.sku());
            goods.add(new Goods(
                    line.taxedBy(named), item.categoryId(), item.unitId() != null && weighed.contains(item.unitId())));
        }
        return goods;
    }

    /** A single rate goes by the name that the branch gives it. A tax that the customer is exempt from is left out. */
    private List<Quote.QuotedTax> byName(List<BillLine> lines, Pricing.Totals totals) {
        var sums = new LinkedHashMap<String, BigDecimal>();
        for (int index = 0; index < lines.size(); index++) {
            var amounts = totals.lines().get(index);
            var rate = lines.get(index).taxRate();
            if (amounts.taxes() != null) {
                amounts.taxes().stream()
                        .filter(part -> !part.tax().isExempt())
                        .forEach(part -> sums.merge(part.tax().name(), part.amount(), BigDecimal::add));
            } else if (rate.signum() > 0) {
                var name = taxes.singleRate(rate)
                        .map(single -> single.get(0).name())
                        .orElse(rate.toPlainString() + "%");
                sums.merge(name, amounts.tax(), BigDecimal::add);
            }
        }
        return sums.entrySet().stream()
                .map(sum -> new Quote.QuotedTax(sum.getKey(), sum.getValue()))
                .toList();
    }
}
