package flux.inventory.costs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.inventory.documents.StockDocument;
import flux.inventory.documents.StockDocumentBook;
import flux.inventory.ledger.StockBook;
import flux.inventory.movements.Entry;
import flux.inventory.movements.MovementKind;
import flux.inventory.movements.StatedCost;
import flux.inventory.movements.Values;
import flux.protocol.InvalidField;
import flux.protocol.money.Money;
import flux.protocol.operations.GrnCorrect;
import flux.sync.Books;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;

/** A line of a posted document, and the cost that it should have stated for {@code packSize} units. */
record CostCorrection(Entry entry, BigDecimal cost, BigDecimal packSize) {
    static List<CostCorrection> of(Books books, StockDocument document, List<GrnCorrect.CorrectedLine> lines) {
        var kind =
                switch (document.kind()) {
                    case GRN -> MovementKind.GRN;
                    case ADJUSTMENT, COST_SETTING -> MovementKind.ADJUSTMENT;
                    default -> throw new InvalidField("grnId", "is not a document that states costs");
                };
        var entries = StockBook.of(books).entriesOf(document.id(), kind).stream()
                .filter(entry -> entry.quantity().signum() >= 0)
                .collect(Collectors.toMap(Entry::line, entry -> entry));
        var packSizes = new HashMap<Integer, BigDecimal>();
        StockDocumentBook.of(books)
                .linesOf(document.id())
                .forEach(line -> packSizes.put(line.line(), requireNonNullElse(line.packSize(), BigDecimal.ONE)));
        return lines.stream()
                .map(line -> {
                    var entry = entries.get(line.line());
                    if (entry == null) {
                        throw new InvalidField("line", line.line() + " of " + document.number() + " has no cost");
                    }
                    return new CostCorrection(
                            entry,
                            line.unitCost(),
                            requireNonNullElse(line.packSize(), packSizes.getOrDefault(line.line(), BigDecimal.ONE)));
                })
                .toList();
    }

    BigDecimal unitCost() {
        return Values.tidy(costOf(BigDecimal.ONE));
    }

    /** A receipt's freight is shared again, as it would have been had the costs been right. */
    static void applyAll(List<CostCorrection> corrections, StockBook stock, Money money) {
        if (corrections.isEmpty()) {
            return;
        }
        var any = corrections.get(0).entry();
        if (any.stated() == null || any.stated().freight() == null) {
            corrections.forEach(correction -> stock.restate(correction.entry(), StatedCost.of(correction.goods())));
            return;
        }
        var corrected = corrections.stream()
                .collect(Collectors.toMap(correction -> correction.entry().line(), CostCorrection::goods));
        var lines = stock.entriesOf(any.first().documentId(), MovementKind.GRN).stream()
                .sorted(Comparator.comparingInt(Entry::line))
                .toList();
        var costs = StatedCost.landed(
                lines.stream()
                        .map(line -> corrected.getOrDefault(
                                line.line(), requireNonNull(line.stated()).goods()))
                        .toList(),
                lines.stream().map(Entry::quantity).toList(),
                Money.sum(
                        lines,
                        line -> requireNonNull(requireNonNull(line.stated()).freight())),
                money);
        for (int index = 0; index < lines.size(); index++) {
            var line = lines.get(index);
            if (corrected.containsKey(line.line()) || !costs.get(index).isSameAs(line.stated())) {
                stock.restate(line, costs.get(index));
            }
        }
    }

    private BigDecimal goods() {
        return costOf(entry.quantity().signum() == 0 ? BigDecimal.ONE : entry.quantity());
    }

    private BigDecimal costOf(BigDecimal units) {
        return Values.partOf(cost, units, packSize);
    }
}
