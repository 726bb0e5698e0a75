package flux.inventory;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.Effect;
import flux.inventory.ledger.StockBook;
import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.policy.AdjustmentPolicy;
import flux.protocol.results.ReasonCode;
import flux.sync.Batch;
import flux.sync.Findings;
import flux.sync.LimitBook;
import flux.sync.Operation;
import flux.sync.Posting;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/** The one rule for stock value that leaves, or is written up or down, with no sale or delivery behind it. */
public final class StockLimit {
    private static final String NAME = "stock";

    private final Batch batch;
    private final Operation<?> operation;
    private final Findings findings;
    private BigDecimal atStake = ZERO;

    public StockLimit(Batch batch, Operation<?> operation, Findings findings) {
        this.batch = batch;
        this.operation = operation;
        this.findings = findings;
    }

    /** Gains and losses are added without sign. */
    public StockLimit weigh(List<BigDecimal> valuesAtCost) {
        atStake = atStake.max(Money.sum(valuesAtCost, BigDecimal::abs));
        return this;
    }

    /** Weighs these moves by their whole effect, on what came after them too. */
    StockLimit weighEffectOf(Consumer<StockBook> moves) {
        return binds()
                ? weigh(StockBook.of(batch).tryOut(operation.id(), moves).stream()
                        .map(Effect::atStake)
                        .toList())
                : this;
    }

    /** Asks for the Owner above the threshold. Below it, the posting counts towards the day's sum. */
    public Posting guard(Posting posting) {
        if (isPassedBy(atStake)) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.ADJUSTMENT_OVER_LIMIT.with());
        }
        return signoff -> {
            posting.post(signoff);
            if (binds() && (signoff == null || signoff.by().role() != Role.SUPER_ADMIN)) {
                addUp();
            }
        };
    }

    private void addUp() {
        var stock = StockBook.of(batch);
        // Goods dated before a count that did not find them are lost, however they came in.
        var used = atStake.max(stock.lostToCounts(operation.id()));
        if (used.signum() > 0 && isPassedBy(LimitBook.of(batch).add(NAME, operation, used))) {
            findings.flag(ReasonCode.STOCK_CHANGES_ADD_UP.with());
        }
        var atTheirPrices = Money.sum(
                stock.uncostedUnitsTakenBy(operation.id()).entrySet(),
                taken -> taken.getValue()
                        .multiply(requireNonNullElse(
                                CatalogueBook.of(batch).get(taken.getKey()).price(), ZERO)));
        if (isPassedBy(atTheirPrices)) {
            findings.flag(ReasonCode.UNCOSTED_STOCK_LEFT.with());
        }
    }

    private boolean isPassedBy(BigDecimal value) {
        return AdjustmentPolicy.needs(batch.branch().policy(), List.of(value)) == Role.SUPER_ADMIN;
    }

    /** Work that is in doubt borrows nothing from the Owner's name. */
    private boolean binds() {
        return batch.branch().policy().adjustmentApprovalValue() != null
                && (operation.actor().role() != Role.SUPER_ADMIN
                        || !operation.submission().doubts().isEmpty());
    }
}
