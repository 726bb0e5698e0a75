package flux.inventory.documents;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.inventory.ledger.Effect;
import flux.inventory.ledger.StockBook;
import flux.protocol.access.Role;
import flux.protocol.money.Money;
import flux.protocol.policy.AdjustmentPolicy;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Flags;
import flux.sync.LimitBook;
import flux.sync.Operation;
import flux.sync.Posting;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/** The one rule for stock value that leaves, or is written up or down, with no sale or delivery behind it. */
public final class StockLimit {
    private static final String NAME = "stock";

    /** Goods that are lost though they were on no shelf: what they cost, and what they sell for. */
    public record Lost(BigDecimal cost, BigDecimal price) {}

    private final Books books;
    private final Operation<?> operation;
    private BigDecimal atStake = ZERO;
    private BigDecimal lossesRaised = ZERO;
    private BigDecimal uncostedAtPrice = ZERO;

    public StockLimit(Books books, Operation<?> operation) {
        this.books = books;
        this.operation = operation;
    }

    /** Gains and losses are added without sign. */
    public StockLimit weigh(List<BigDecimal> valuesAtCost) {
        atStake = atStake.max(Money.sum(valuesAtCost, BigDecimal::abs));
        return this;
    }

    public StockLimit weighLost(List<Lost> goods) {
        uncostedAtPrice = Money.sum(goods, lost -> lost.cost().signum() == 0 ? lost.price() : ZERO);
        return weigh(goods.stream().map(Lost::cost).toList());
    }

    /** Goods that come in are never held, but their cost may show that earlier losses were larger than they seemed. */
    public StockLimit watchArrival(Consumer<StockBook> moves) {
        if (binds()) {
            lossesRaised = Money.sum(StockBook.of(books).tryOut(operation.id(), moves), Effect::lossesRaised);
        }
        return this;
    }

    /** Weighs these moves by their whole effect, on what came after them too. */
    public StockLimit weighEffectOf(Consumer<StockBook> moves) {
        return binds()
                ? weigh(StockBook.of(books).tryOut(operation.id(), moves).stream()
                        .map(Effect::atStake)
                        .toList())
                : this;
    }

    /** Asks for the Owner above the threshold. Below it, the posting counts towards the day's sum. */
    public Posting guard(Findings findings, Posting posting) {
        if (isPassedBy(atStake)) {
            findings.needs(Role.SUPER_ADMIN, ReasonCode.ADJUSTMENT_OVER_LIMIT.with());
            findings.amount(books.money().round(atStake));
        }
        return posted -> {
            posting.post(posted);
            if (binds() && !posted.wasApprovedBy(Role.SUPER_ADMIN)) {
                addUp(posted);
            }
        };
    }

    /** For a loss that somebody decides on. Nothing is lost by waiting for the Owner, so the day's pieces count at once. */
    public Role needsToBook() {
        var withTheDay =
                binds() && atStake.signum() > 0 ? LimitBook.of(books).used(NAME).add(atStake) : atStake;
        return isPassedBy(withTheDay) ? Role.SUPER_ADMIN : Role.STORE_MANAGER;
    }

    /** Counts such a loss towards the day's sum, unless it took the Owner to book it. */
    public void booked() {
        if (binds() && atStake.signum() > 0 && needsToBook() != Role.SUPER_ADMIN) {
            LimitBook.of(books).add(NAME, operation, atStake);
        }
    }

    /** For a manager's change that is no operation. It counts towards the day's sum, which must stay within the threshold. */
    public static boolean admits(Books books, BigDecimal atStake) {
        var policy = books.branch().policy();
        return policy.adjustmentApprovalValue() == null
                || atStake.signum() == 0
                || AdjustmentPolicy.needs(policy, List.of(LimitBook.of(books).add(NAME, atStake))) != Role.SUPER_ADMIN;
    }

    private void addUp(Flags flags) {
        var stock = StockBook.of(books);
        // Goods dated before a count that did not find them are lost, however they came in.
        var used = atStake.max(lossesRaised).max(stock.lostToCounts(operation.id()));
        if (used.signum() > 0 && isPassedBy(LimitBook.of(books).add(NAME, operation, used))) {
            flags.flag(ReasonCode.STOCK_CHANGES_ADD_UP.with());
        }
        var atTheirPrices = Money.sum(
                stock.uncostedUnitsTakenBy(operation.id()).entrySet(),
                taken -> taken.getValue()
                        .multiply(requireNonNullElse(
                                CatalogueBook.of(books).get(taken.getKey()).price(), ZERO)));
        if (isPassedBy(atTheirPrices.add(uncostedAtPrice))) {
            flags.flag(ReasonCode.UNCOSTED_STOCK_LEFT.with());
        }
    }

    private boolean isPassedBy(BigDecimal value) {
        return AdjustmentPolicy.needs(books.branch().policy(), List.of(value)) == Role.SUPER_ADMIN;
    }

    /** Work that is in doubt borrows nothing from the Owner's name. */
    private boolean binds() {
        return books.branch().policy().adjustmentApprovalValue() != null
                && (operation.actor().role() != Role.SUPER_ADMIN
                        || !operation.submission().doubts().isEmpty());
    }
}
