package flux.imports.writing;

import static java.util.Objects.requireNonNull;

import flux.imports.rows.ItemLine;
import flux.imports.words.Remark;
import flux.protocol.money.Money;
import flux.protocol.operations.CostSet;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Takes a file's costs for the items that have none, or no stock. It never revalues stock that has a cost. */
final class ImportedCosts {
    private record Costed(UUID id, BigDecimal onHand, BigDecimal averageCost) {}

    private final Importer.Job job;
    private final Map<UUID, BigDecimal> costs = new LinkedHashMap<>();

    ImportedCosts(Importer.Job job) {
        this.job = job;
    }

    void add(Map<UUID, ItemLine> lines) {
        var sql = "select * from stock_levels where location_id = :branch and id = any(?) and costed_at is not null";
        var known = job.transaction().list(Costed.class, sql, lines.keySet()).stream()
                .collect(Collectors.toMap(Costed::id, costed -> costed));
        lines.forEach((itemId, line) -> {
            var present = known.get(itemId);
            var presentCost = present == null ? null : new Money(4).round(present.averageCost());
            if (line.cost() == null || (presentCost != null && presentCost.compareTo(line.cost()) == 0)) {
                return;
            }
            if (present == null || present.onHand().signum() == 0) {
                costs.put(itemId, line.cost());
            } else {
                job.tally()
                        .warn(
                                line.row(),
                                Remark.COST_KEPT,
                                job.branch()
                                        .money()
                                        .price(requireNonNull(presentCost))
                                        .toPlainString());
            }
        });
    }

    /** Opening stock brings its own cost. */
    void postAllBut(Set<UUID> opened) {
        var lines = costs.entrySet().stream()
                .filter(cost -> !opened.contains(cost.getKey()))
                .map(cost -> new CostSet.CostLine(cost.getKey(), cost.getValue(), null, null))
                .toList();
        job.postInParts(lines, part -> new CostSet(part, job.tally().word(Remark.IMPORTED_COSTS)));
    }
}
