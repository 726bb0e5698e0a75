package flux.sales;

import static java.util.Objects.requireNonNullElse;

import flux.branches.Branches;
import flux.cards.CardBook;
import flux.customers.AccountBook;
import flux.inventory.ledger.StockBook;
import flux.protocol.cards.CardAmount;
import flux.protocol.changes.Sale;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.protocol.operations.PaymentMethod;
import flux.protocol.results.ReasonCode;
import flux.shifts.DrawerBook;
import flux.sync.Book;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Lookup;
import flux.sync.reviews.Journal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sales, voids and returns. */
public final class SalesBook implements Book {
    private record Stored(
            SaleRows.SaleRow sale,
            List<SaleRows.SaleLineRow> lines,
            List<Payment> payments,
            List<RefundRows.RefundLineRow> returned,
            List<CardAmount> cardsReturned,
            List<Payment> givenBack) {}

    private static final String STORED = """
            select to_jsonb(s) as sale,
                   (select coalesce(jsonb_agg(l order by line), '[]') from sale_lines l
                    where location_id = :branch and sale_id = s.id) as lines,
                   (select coalesce(jsonb_agg(p order by line), '[]') from payments p
                    where location_id = :branch and document_id = s.id) as payments,
                   (select coalesce(jsonb_agg(r), '[]') from refund_lines r
                    where location_id = :branch and sale_id = s.id) as returned,
                   (select coalesce(jsonb_agg(card), '[]') from refunds r, jsonb_array_elements(r.gift_cards) card
                    where location_id = :branch and sale_id = s.id) as cards_returned,
                   (select coalesce(jsonb_agg(to_jsonb(p) || jsonb_build_object('amount', -amount)), '[]')
                    from refunds r join payments p on p.location_id = :branch and p.document_id = r.id
                    where r.location_id = :branch and r.sale_id = s.id and method = 'other') as given_back
            from sales s
            where location_id = :branch and id = any(?)
            """;

    private static final String DIFFERENTLY_PRICED = """
            select distinct on (item_id, unit_price, pack_size, discount / quantity, savings) *
            from sale_lines
            where location_id = :branch and business_day between ? and ? and item_id = any(?)
              and sale_id not in (select sale_id from refunds where location_id = :branch and kind = 'void')
            """;

    private final Books books;
    private final Lookup<UUID, PostedSale> sales;
    final Lookup<String, String> usedNumbers;
    final Lookup<UUID, UUID> usedApprovals;
    private final List<PostedSale> added = new ArrayList<>();
    private final Set<PostedSale> refunded = new HashSet<>();
    private final List<RefundRows.RefundRow> refunds = new ArrayList<>();
    private final List<RefundRows.RefundLineRow> refundLines = new ArrayList<>();
    private @Nullable List<BigDecimal> cashSteps;

    private SalesBook(Books books) {
        this.books = books;
        // A sale may refer to a customer who is added in the same push.
        AccountBook.of(books);
        var transaction = books.transaction();
        sales = Lookup.of(
                ids -> transaction.list(Stored.class, STORED, ids).stream()
                        .map(this::restore)
                        .toList(),
                PostedSale::id);
        usedNumbers = Lookup.of(
                numbers -> transaction.list(
                        String.class,
                        "select number from sales where location_id = :branch and number = any(?)",
                        numbers),
                number -> number);
        usedApprovals = Lookup.of(
                ids -> transaction.list(
                        UUID.class,
                        "select approval_request_id from sales where location_id = :branch and approval_request_id = any(?)",
                        ids),
                id -> id);
    }

    public static SalesBook of(Books books) {
        return books.book(SalesBook.class, SalesBook::new);
    }

    /** Names all that voiding or returning this sale will look up. */
    public void wantForRefund(UUID saleId, @Nullable UUID shiftId) {
        sales.want(saleId);
        Journal.of(books).want(saleId);
        StockBook.of(books).wantEntriesOf(saleId);
        DrawerBook.of(books).want(shiftId);
    }

    public Optional<PostedSale> find(UUID saleId) {
        return sales.find(saleId);
    }

    /** Returns the cash rounding that the payments include. Any other gap between them and the total is objected to. */
    public BigDecimal judgePayments(BigDecimal total, List<Payment> payments, Findings findings) {
        var money = books.money();
        var paid = money.round(Money.sum(payments, payment -> money.exact("amount", payment.amount())));
        var gap = paid.subtract(money.exact("total", total));
        var cashDue = Payment.sumBy(PaymentMethod.CASH, payments).subtract(gap);
        if (gap.signum() == 0
                || (cashDue.signum() > 0
                        && cashSteps().stream()
                                .anyMatch(step ->
                                        money.cashRounding(cashDue, step).compareTo(gap) == 0))) {
            return gap;
        }
        findings.needsReview(ReasonCode.PAYMENT_MISMATCH.with(paid, total));
        return money.zero();
    }

    void add(PostedSale sale) {
        added.add(sale);
        sales.put(sale.id(), sale);
        usedNumbers.put(sale.row.number(), sale.row.number());
        if (sale.row.approvalRequestId() != null) {
            usedApprovals.put(sale.row.approvalRequestId(), sale.row.approvalRequestId());
        }
    }

    public void addRefund(
            PostedSale sale,
            RefundRows.RefundRow refund,
            List<RefundRows.RefundLineRow> lines,
            List<Payment> givenBack) {
        if (refund.kind() == Sale.RefundKind.VOID) {
            sale.markVoided();
        }
        lines.forEach(sale::markReturned);
        sale.markGivenBack(requireNonNullElse(refund.giftCards(), List.of()), givenBack);
        refunded.add(sale);
        addRefund(refund, lines);
    }

    public void addRefund(RefundRows.RefundRow refund, List<RefundRows.RefundLineRow> lines) {
        refunds.add(refund);
        refundLines.addAll(lines);
    }

    /** Lines that show each price which these items fetched on these days, this push's included. */
    public List<SaleRows.SaleLineRow> linesSold(Collection<UUID> itemIds, LocalDate from, LocalDate to) {
        var stored = books.transaction().list(SaleRows.SaleLineRow.class, DIFFERENTLY_PRICED, from, to, itemIds);
        var fresh = added.stream()
                .filter(sale -> !sale.isVoided()
                        && !sale.row.businessDay().isBefore(from)
                        && !sale.row.businessDay().isAfter(to))
                .flatMap(sale -> sale.lines.stream())
                .filter(line -> itemIds.contains(line.itemId()));
        return Stream.concat(stored.stream(), fresh).toList();
    }

    @Override
    public void write() {
        var transaction = books.transaction();
        SaleRows.SALES.insert(transaction, added.stream().map(sale -> sale.row).toList());
        SaleRows.SALE_LINES.insert(
                transaction, added.stream().flatMap(sale -> sale.lines.stream()).toList());
        RefundRows.REFUNDS.insert(transaction, refunds);
        RefundRows.REFUND_LINES.insert(transaction, refundLines);
        if (!refunded.isEmpty()) {
            transaction.execute(
                    """
                    update sales set version = ?, status = case when id = any(?) then 'voided' else status end
                    where location_id = :branch and id = any(?)
                    """,
                    books.version(),
                    refunded.stream()
                            .filter(PostedSale::isVoided)
                            .map(PostedSale::id)
                            .toList(),
                    refunded.stream().map(PostedSale::id).toList());
        }
    }

    private List<BigDecimal> cashSteps() {
        if (cashSteps == null) {
            cashSteps = Stream.of(books.branch().cashStep(), Branches.formerCashStep(books.transaction()))
                    .filter(Objects::nonNull)
                    .toList();
        }
        return cashSteps;
    }

    private PostedSale restore(Stored stored) {
        var sale = new PostedSale(stored.sale(), stored.lines(), stored.payments());
        stored.returned().forEach(sale::markReturned);
        sale.markGivenBack(stored.cardsReturned(), stored.givenBack());
        var cards = CardBook.of(books);
        cards.want(sale.payments);
        sale.cardsSold().forEach(card -> cards.want(card.cardId()));
        cards.wantPointsOf(sale.row.customerId());
        AccountBook.of(books).want(sale.row.customerId());
        return sale;
    }
}
