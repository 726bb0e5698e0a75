package flux.inventory.costs;

import static java.util.Objects.requireNonNullElse;

import flux.inventory.documents.StockDocument;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Entry;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.StatedCost;
import flux.inventory.movements.Values;
import flux.protocol.InvalidField;
import flux.protocol.operations.GrnCorrect;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** A line of a posted document, and the cost that it should have stated. */
record CostCorrection(Entry entry, GrnCorrect.CorrectedLine given) {
    static List<CostCorrection> of(StockBook stock, StockDocument document, List<GrnCorrect.CorrectedLine> lines) {
        var kind =
                switch (document.kind()) {
                    case GRN -> MovementKind.GRN;
                    case ADJUSTMENT, COST_SETTING -> MovementKind.ADJUSTMENT;
                    default -> throw new InvalidField("grnId", "is not a document that states costs");
                };
        var entries = stock.entriesOf(document.id(), kind).stream()
                .filter(entry -> entry.quantity().signum() >= 0)
                .collect(Collectors.toMap(Entry::line, entry -> entry));
        return lines.stream()
                .map(line -> {
                    var entry = entries.get(line.line());
                    if (entry == null) {
                        throw new InvalidField("line", line.line() + " of " + document.number() + " has no cost");
                    }
                    return new CostCorrection(entry, line);
                })
                .toList();
    }

    BigDecimal unitCost() {
        return Values.tidy(costOf(BigDecimal.ONE));
    }

    void applyTo(StockBook stock) {
        stock.restate(entry, StatedCost.of(costOf(entry.quantity().signum() == 0 ? BigDecimal.ONE : entry.quantity())));
    }

    private BigDecimal costOf(BigDecimal units) {
        return Values.partOf(given.unitCost(), units, requireNonNullElse(given.packSize(), BigDecimal.ONE));
    }
}
