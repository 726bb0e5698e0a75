package flux.sales;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.platform.db.Table;
import flux.protocol.Barcodes;
import flux.protocol.cards.CardAmount;
import flux.protocol.changes.Sale;
import flux.protocol.money.Money;
import flux.protocol.money.TaxAmount;
import flux.protocol.offers.OfferUse;
import flux.protocol.offers.Saving;
import flux.protocol.operations.BillLine;
import flux.protocol.operations.Payment;
import flux.protocol.operations.SalePost;
import flux.sales.bills.BillRules;
import flux.sync.Books;
import flux.sync.Operation;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The rows of the sales tables. */
public final class SaleRows {
    static final Table<SaleRow> SALES = new Table<>("sales", SaleRow.class);
    static final Table<SaleLineRow> SALE_LINES = new Table<>("sale_lines", SaleLineRow.class);

    public record SaleRow(
            UUID id,
            String number,
            Sale.SaleStatus status,
            Instant occurredAt,
            LocalDate businessDay,
            UUID actorId,
            String actorName,
            @Nullable UUID tillId,
            @Nullable UUID shiftId,
            @Nullable UUID customerId,
            @Nullable String customerName,
            @Nullable LocalDate dueOn,
            @Nullable UUID approvalRequestId,
            BigDecimal total,
            BigDecimal tax,
            BigDecimal discount,
            BigDecimal markdown,
            BigDecimal cashRounding,
            BigDecimal difference,
            BigDecimal cost,
            @Nullable String note,
            @Nullable String receiptKey,
            @Nullable UUID returnId,
            BigDecimal saving,
            @Nullable List<OfferUse> offerUses,
            BigDecimal cardsSold,
            @Nullable List<CardAmount> giftCards,
            @Nullable BigDecimal spendPerPoint,
            long version) {

        static SaleRow of(
                Books books,
                Operation<SalePost> operation,
                JudgedSale judged,
                String number,
                @Nullable LocalDate dueOn,
                List<SaleLineRow> lines) {
            var sale = operation.body();
            var totals = judged.bill().totals();
            var uses = judged.bill().offers().uses();
            var customer = judged.bill().customer();
            var cards = sale.cardsSold().stream()
                    .map(card -> new CardAmount(card.cardId(), books.money().round(card.amount()), card.ending()))
                    .toList();
            var cardsSold = books.money().round(CardAmount.sumOf(cards));
            var paid = Money.sum(sale.paid(), Payment::amount).subtract(cardsSold);
            return new SaleRow(
                    operation.id(),
                    number,
                    Sale.SaleStatus.POSTED,
                    operation.occurredAt(),
                    books.branch().businessDay(operation.occurredAt()),
                    operation.actor().id(),
                    operation.actor().name(),
                    operation.tillId(),
                    sale.shiftId(),
                    customer == null ? null : customer.id(),
                    customer == null ? null : customer.name(),
                    dueOn,
                    judged.approvalRequestId(),
                    totals.total(),
                    totals.tax(),
                    books.money().round(Money.sum(lines, SaleLineRow::discount)),
                    books.money().round(Money.sum(lines, SaleLineRow::markdown)),
                    judged.cashRounding(),
                    books.money().round(paid.subtract(totals.total()).subtract(judged.cashRounding())),
                    Money.sum(lines, SaleLineRow::cost),
                    sale.note(),
                    sale.receiptKey(),
                    judged.tradeIn().returnId(),
                    books.money().round(Money.sum(lines, SaleLineRow::saved)),
                    uses.isEmpty() ? null : uses,
                    cardsSold,
                    cards.isEmpty() ? null : cards,
                    customer == null ? null : books.branch().policy().spendPerPoint(),
                    books.version());
        }
    }

    public record SaleLineRow(
            UUID saleId,
            int line,
            UUID itemId,
            String name,
            BigDecimal quantity,
            @Nullable BigDecimal packSize,
            BigDecimal listPrice,
            BigDecimal unitPrice,
            BigDecimal taxRate,
            BigDecimal discount,
            BigDecimal tax,
            BigDecimal total,
            BigDecimal cost,
            @Nullable String note,
            @Nullable UUID categoryId,
            @Nullable String barcode,
            @Nullable List<TaxAmount> taxes,
            @Nullable List<Saving> savings,
            LocalDate businessDay) {

        static SaleLineRow of(
                Books books,
                Operation<SalePost> operation,
                BillRules.Judged bill,
                int number,
                String name,
                BigDecimal cost) {
            var line = operation.body().lines().get(number - 1);
            var listed = bill.lines().get(number - 1);
            var amounts = bill.totals().lines().get(number - 1);
            var unlisted = requireNonNullElse(line.unlisted(), new BillLine.Unlisted(null, null));
            return new SaleLineRow(
                    operation.id(),
                    number,
                    line.itemId(),
                    name,
                    Money.plain(line.quantity()),
                    line.packSize(),
                    books.money().price(listed.listPrice()),
                    books.money().price(line.unitPrice()),
                    Money.plain(line.chargedRate()),
                    // A saving that no offer gave is a discount, once somebody has approved it.
                    books.money().round(amounts.discount().add(line.saved()).subtract(listed.saved())),
                    amounts.tax(),
                    amounts.total(),
                    cost,
                    line.note(),
                    unlisted.categoryId(),
                    unlisted.barcode() == null ? null : Barcodes.key(unlisted.barcode()),
                    TaxAmount.of(books.money(), amounts, listed.group()),
                    listed.savings().isEmpty() ? null : listed.savings(),
                    books.branch().businessDay(operation.occurredAt()));
        }

        public BigDecimal saved() {
            return savings == null ? ZERO : Money.sum(savings, Saving::amount);
        }

        /** What came off a price that includes tax, because the customer is exempt. */
        BigDecimal relief() {
            return taxes == null ? ZERO : Money.sum(taxes, TaxAmount::reliefOrZero);
        }

        /** Duties and deposits that were added to its price. */
        BigDecimal addedPerUnit(boolean pricesIncludeTax) {
            return Money.sum(
                    requireNonNullElse(taxes, List.<TaxAmount>of()),
                    part -> (pricesIncludeTax
                                    ? part.tax().isOnTop()
                                    : part.tax().perUnit() != null)
                            ? part.amount()
                            : ZERO);
        }

        BigDecimal markdown() {
            return listPrice.subtract(unitPrice).max(ZERO).multiply(quantity);
        }

        public BigDecimal unitsIn(BigDecimal sold) {
            return packSize == null ? sold : sold.multiply(packSize);
        }
    }

    private SaleRows() {}
}
