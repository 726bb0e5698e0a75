package flux.sales.traces;

import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.protocol.changes.Item;
import flux.protocol.money.Money;
import flux.protocol.operations.BillDiscard;
import flux.protocol.operations.BillLine;
import flux.protocol.operations.Payment;
import flux.sales.bills.BillRules;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Operation;
import flux.sync.Posting;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** It has happened already and moves nothing, so there is nothing to object to, not even an item that nobody knows. */
@Singleton
class BillDiscardHandler implements Handler<BillDiscard> {

    private record Goods(String name, BigDecimal quantity, BigDecimal total) {}

    private record Details(
            Instant occurredAt,
            boolean cleared,
            BigDecimal total,
            @Nullable BigDecimal paid,
            List<Goods> goods) {}

    private static final int MOST_NAMED = 10;

    @Override
    public Class<BillDiscard> body() {
        return BillDiscard.class;
    }

    @Override
    public void prepare(Books books, Operation<BillDiscard> operation) {
        operation.body().lines().forEach(line -> CatalogueBook.of(books).want(line.itemId()));
    }

    @Override
    public Posting judge(Books books, Operation<BillDiscard> operation, Findings findings) {
        var discard = operation.body();
        // Nothing checks what offers it claims, so none may make it look smaller.
        var lines = discard.lines().stream().map(line -> line.saving(List.of())).toList();
        var totals = BillRules.price(books, lines, null);
        findings.amount(totals.total());
        var goods = IntStream.range(0, lines.size())
                .mapToObj(index -> goodsOf(
                        books, lines.get(index), totals.lines().get(index).total()))
                .toList();
        var paid = discard.paid().isEmpty() ? null : books.money().round(Money.sum(discard.paid(), Payment::amount));
        boolean cleared = requireNonNullElse(discard.cleared(), false);
        var kind = cleared ? TraceKind.CLEARING : TraceKind.REMOVAL;
        return posted -> {
            var summary = summaryOf(goods);
            TraceBook.of(books).add(operation, new TraceBook.Trace(kind, summary, totals.total(), paid, null));
            posted.label(summary);
            posted.describe(new Details(operation.occurredAt(), cleared, totals.total(), paid, goods));
        };
    }

    /** A line that is sold by the pack is counted in units, since the catalogue's name is the unit's. */
    private static Goods goodsOf(Books books, BillLine line, BigDecimal total) {
        var name = CatalogueBook.of(books)
                .find(line.itemId())
                .map(Item::name)
                .orElse(requireNonNullElse(line.name(), "?"));
        return new Goods(name, Money.plain(line.units()), total);
    }

    /** The dearest first. */
    private static String summaryOf(List<Goods> goods) {
        return goods.stream()
                .sorted(Comparator.comparing(Goods::total).reversed())
                .limit(MOST_NAMED)
                .map(each -> each.quantity().toPlainString() + " × " + each.name())
                .collect(Collectors.joining(", ", "", goods.size() > MOST_NAMED ? ", …" : ""));
    }
}
