package flux.taxes;

import flux.catalogue.TaxGroupRows;
import flux.platform.db.Transaction;
import flux.protocol.Limits;
import flux.protocol.changes.Item;
import flux.protocol.changes.NamedRate;
import flux.protocol.changes.TaxGroup;
import flux.protocol.money.Tax;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Lookup;
import flux.sync.Operation;
import flux.sync.pull.Hearing;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A branch's tax groups and the names of its single rates, each read once, and only if something asks. */
public final class BranchTaxes implements Book {
    private final Transaction transaction;
    private final Lookup<UUID, List<TaxGroups.Former>> former;
    private @Nullable List<TaxGroup> groups;
    private @Nullable List<NamedRate> rates;

    public BranchTaxes(Transaction transaction) {
        this.transaction = transaction;
        former = Lookup.grouped(
                ids -> transaction.list(
                        TaxGroups.Former.class,
                        "select * from former_tax_groups where location_id = :branch and id = any(?)",
                        ids),
                TaxGroups.Former::id);
    }

    public static BranchTaxes of(Books books) {
        return books.book(BranchTaxes.class, opened -> new BranchTaxes(opened.transaction()));
    }

    /** What a line of this item names as its taxes: nothing, if it has a single rate that the customer pays. */
    public @Nullable List<Tax> onLine(Item item, Instant time, @Nullable List<String> exemptFrom) {
        if (item.taxGroupId() != null) {
            return Tax.forCustomer(group(item.taxGroupId()).taxesAt(time), exemptFrom);
        }
        return exemptFrom == null
                ? null
                : singleRate(item.taxRate())
                        .map(taxes -> Tax.forCustomer(taxes, exemptFrom))
                        .filter(taxes -> taxes.get(0).isExempt())
                        .orElse(null);
    }

    /** A single rate under the name that the branch gives it. */
    public Optional<List<Tax>> singleRate(BigDecimal percent) {
        return rates().stream()
                .filter(rate -> rate.percent().compareTo(percent) == 0)
                .findFirst()
                .map(rate -> List.of(Tax.ofPercent(rate.name(), percent)));
    }

    /** Whether these could be a single rate under a name that it has lost without the till having heard. */
    public boolean mayBeRenamed(BigDecimal percent, List<Tax> named, Hearing hearing) {
        return named.equals(List.of(Tax.ofPercent(named.get(0).name(), percent)))
                && rates().stream()
                        .filter(rate -> rate.percent().compareTo(percent) == 0)
                        .anyMatch(rate -> !hearing.hadHeardOfRow("tax_rates", rate.id()));
    }

    private List<NamedRate> rates() {
        if (rates == null) {
            rates = transaction.list(
                    NamedRate.class,
                    "select * from tax_rates where location_id = :branch order by archived, version desc");
        }
        return rates;
    }

    public List<TaxGroup> groups() {
        if (groups == null) {
            groups = TaxGroupRows.all(transaction);
        }
        return groups;
    }

    public TaxGroup group(UUID id) {
        return groups().stream()
                .filter(group -> group.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Whatever a device could still take this group's taxes to be. */
    public Stream<List<Tax>> believable(UUID id, Operation<?> operation, Hearing hearing) {
        var oldest = operation.receivedAt().minus(Limits.LONGEST_OFFLINE);
        var replaced = former.get(id).stream()
                .filter(old -> old.replacedAt().isAfter(oldest) || !hearing.hadHeardOf(old.version()))
                .map(TaxGroups.Former::was);
        return Stream.concat(Stream.of(group(id)), replaced)
                .map(group -> group.asOf(oldest.isBefore(operation.occurredAt()) ? oldest : operation.occurredAt()))
                .flatMap(group -> Stream.concat(
                        Stream.of(group.taxes()), group.changes().stream().map(TaxGroup.TaxChange::taxes)));
    }

    @Override
    public void write() {}
}
