package flux.sales;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.customers.AccountBook;
import flux.inventory.StockLimit;
import flux.inventory.ledger.Cause;
import flux.inventory.ledger.Movement;
import flux.inventory.ledger.MovementKind;
import flux.inventory.ledger.Picking;
import flux.inventory.ledger.StockBook;
import flux.protocol.access.Role;
import flux.protocol.changes.Sale;
import flux.protocol.money.Money;
import flux.protocol.operations.Payment;
import flux.protocol.operations.SalePost;
import flux.protocol.results.ReasonCode;
import flux.shifts.DrawerBook;
import flux.sync.Aftermath;
import flux.sync.Batch;
import flux.sync.DocumentNumbers;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Journal;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Takings;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recomputes a sale's every amount, and writes it with its payments, its stock movements and any credit. */
@Singleton
class SalePostHandler implements Handler<SalePost> {
    @Override
    public Class<SalePost> body() {
        return SalePost.class;
    }

    @Override
    public void prepare(Batch batch, Operation<SalePost> operation) {
        var sale = operation.body();
        BillRules.prepare(batch, sale.bill());
        SalesBook.of(batch).usedNumbers.want(sale.number());
        SalesBook.of(batch).usedApprovals.want(sale.approvalRequestId());
        Journal.of(batch).want(sale.approvalRequestId());
        DrawerBook.of(batch).want(sale.shiftId());
    }

    @Override
    public Posting judge(Batch batch, Operation<SalePost> operation, Findings findings) {
        var sale = operation.body();
        var sales = SalesBook.of(batch);
        var takings = Takings.in(sale.total(), sale.shiftId(), sale.paid());
        findings.takings(takings);
        var paid = Money.sum(sale.paid(), Payment::amount);
        var cashRounding = sales.judgePayments(sale.total(), sale.paid(), findings);
        var bill = new BillRules(batch, operation, findings)
                .judge(sale.bill(), paid.subtract(cashRounding), sale.customerName())
                .orElse(null);
        if (bill == null) {
            return Posting.NOTHING;
        }
        var answer = ApprovalRequestHandler.answerCitedBy(batch, sale);
        if (answer.isPresent()) {
            findings.approvedAhead(answer.get(), ApprovalRequestHandler.askedAboutCredit(answer.get()));
        } else if (requireNonNullElse(sale.creditOverride(), false)) {
            findings.overrideAsked();
        }
        if (sale.number() != null && sales.usedNumbers.find(sale.number()).isPresent()) {
            findings.flag(ReasonCode.NUMBER_REPEATED.with(sale.number()));
        }

        return signoff -> {
            var money = batch.money();
            var number = DocumentNumbers.givenOrNext(batch, sale.number(), "S");
            var lines = takeGoods(batch, operation, bill, signoff != null, findings);
            var totals = bill.totals();
            var row = new SaleRows.SaleRow(
                    operation.id(),
                    number,
                    Sale.SaleStatus.POSTED,
                    operation.occurredAt(),
                    batch.branch().businessDay(operation.occurredAt()),
                    operation.actor().id(),
                    operation.actor().name(),
                    operation.tillId(),
                    sale.shiftId(),
                    sale.customerId(),
                    bill.customer() == null ? null : bill.customer().name(),
                    chargeAccount(batch, operation, number),
                    answer.isPresent() ? sale.approvalRequestId() : null,
                    totals.total(),
                    totals.tax(),
                    totals.discount(),
                    money.round(Money.sum(lines, SaleRows.SaleLineRow::markdown)),
                    cashRounding,
                    money.round(paid.subtract(totals.total()).subtract(cashRounding)),
                    Money.sum(lines, SaleRows.SaleLineRow::cost),
                    batch.version());
            var posted = new PostedSale(row, lines, sale.paid());
            sales.add(posted);
            RoundingRule.noteSale(batch, operation, posted, signoff, findings);
            DrawerBook.of(batch).enter(DrawerBook.MoneyKind.SALE, operation, takings, findings);
            findings.label(number);
        };
    }

    @Override
    public Role mayLoseGoods(Batch batch, Operation<SalePost> operation) {
        return lossOf(batch, operation).needsToBook();
    }

    @Override
    public void decline(Batch batch, Operation<SalePost> operation, Takings takings, Aftermath aftermath) {
        DrawerBook.of(batch).enterDeclined(operation, takings, aftermath);
        if (!aftermath.goodsReturned()) {
            lossOf(batch, operation).booked();
            loseGoods(batch, StockBook.of(batch), operation);
        }
    }

    private StockLimit lossOf(Batch batch, Operation<SalePost> operation) {
        prepare(batch, operation);
        var atAverage = operation.body().lines().stream()
                .map(line -> StockBook.of(batch).holding(line.itemId()).valueOf(line.units()));
        return new StockLimit(batch, operation, new Findings())
                .weigh(atAverage.toList())
                .weighEffectOf(trial -> loseGoods(batch, trial, operation));
    }

    private static void loseGoods(Batch batch, StockBook stock, Operation<SalePost> operation) {
        Cause.forEach(MovementKind.LOSS, operation, operation.body().lines(), (cause, line) -> {
            if (CatalogueBook.of(batch).find(line.itemId()).isPresent()) {
                stock.take(cause, line.itemId(), line.units(), line.batchNo(), Picking.UNEXPIRED_FIRST, new Findings());
            }
        });
    }

    /** Expired lots are taken only when a manager has let the sale go ahead. */
    private static List<SaleRows.SaleLineRow> takeGoods(
            Batch batch, Operation<SalePost> operation, BillRules.Judged bill, boolean approved, Findings findings) {
        var stock = StockBook.of(batch);
        var day = batch.branch().businessDay(operation.occurredAt());
        var picking = approved || operation.actor().role().atLeast(Role.STORE_MANAGER)
                ? Picking.UNEXPIRED_FIRST
                : Picking.UNEXPIRED_ONLY;
        var rows = new ArrayList<SaleRows.SaleLineRow>();
        for (var line : operation.body().lines()) {
            int index = rows.size();
            var item = CatalogueBook.of(batch).get(line.itemId());
            var taken = stock.take(
                    Cause.of(MovementKind.SALE, operation, index + 1),
                    item.id(),
                    line.units(),
                    line.batchNo(),
                    picking,
                    findings);
            if (taken.stream().anyMatch(movement -> movement.share().isExpiredOn(day))
                    || (stock.fellShort(taken) && stock.holding(item.id()).hasExpiredUnitsOn(day))) {
                findings.flag(ReasonCode.EXPIRED_STOCK.with(item.name()));
            }
            var amounts = bill.totals().lines().get(index);
            rows.add(new SaleRows.SaleLineRow(
                    operation.id(),
                    index + 1,
                    item.id(),
                    item.name(),
                    Money.plain(line.quantity()),
                    line.packSize(),
                    batch.money().price(bill.listPrices().get(index)),
                    batch.money().price(line.unitPrice()),
                    Money.plain(line.taxRate()),
                    amounts.discount(),
                    amounts.tax(),
                    amounts.total(),
                    Money.sum(taken, Movement::value).negate(),
                    day));
        }
        return rows;
    }

    /** Returns the day that the credit falls due, if there is any. */
    private static @Nullable LocalDate chargeAccount(Batch batch, Operation<SalePost> operation, String number) {
        var bill = operation.body().bill();
        if (bill.credit().signum() == 0) {
            return null;
        }
        return AccountBook.of(batch)
                .charge(
                        requireNonNull(bill.customerId()),
                        AccountBook.EntryKind.SALE,
                        operation,
                        number,
                        batch.money().round(bill.credit()));
    }
}
