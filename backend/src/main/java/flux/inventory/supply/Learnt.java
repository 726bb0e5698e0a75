package flux.inventory.supply;

import static java.util.Objects.requireNonNullElse;

import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the lessons so far say of one item and one supplier. Of each thing, the latest word holds. */
final class Learnt {
    private static final Money COST = new Money(4);
    private static final BigDecimal ROUNDING_PER_UNIT = new BigDecimal("0.00005");

    /** The one to order from comes first: the latest to be preferred, or else the latest to deliver. */
    static final Comparator<Learnt> USUAL_FIRST = Comparator.<Learnt>comparingInt(each -> each.preferredAtTurn)
            .thenComparingInt(each -> each.deliveredAtTurn)
            .reversed();

    final UUID itemId;
    final UUID supplierId;

    private @Nullable String code;
    private @Nullable BigDecimal packSize;
    private @Nullable BigDecimal unitCost;
    private @Nullable LocalDate lastReceivedOn;
    private @Nullable Integer shelfLifeDays;
    private int preferredAtTurn;
    private int deliveredAtTurn;

    Learnt(UUID itemId, UUID supplierId) {
        this.itemId = itemId;
        this.supplierId = supplierId;
    }

    /** Turns count from 1. */
    void take(Lesson lesson, int turn) {
        if (lesson.code() != null) {
            code = lesson.code().isEmpty() ? null : lesson.code();
        }
        if (lesson.packSize() != null) {
            packSize = lesson.packSize().compareTo(BigDecimal.ONE) == 0 ? null : lesson.packSize();
        }
        if (lesson.unitCost() != null) {
            unitCost = lesson.unitCost();
        }
        if (lesson.preferred() != null) {
            preferredAtTurn = lesson.preferred() ? turn : 0;
        }
        if (lesson.shelfLifeDays() != null && lesson.shelfLifeDays() >= 0) {
            shelfLifeDays = lesson.shelfLifeDays();
        }
        if (!lesson.byHand()) {
            lastReceivedOn = lesson.businessDay();
            deliveredAtTurn = turn;
        }
    }

    /** Preferring another supplier takes the preference from this one. */
    void passOver() {
        preferredAtTurn = 0;
    }

    ItemSupplier view() {
        var cost = unitCost == null ? null : costOfAPack(unitCost);
        return new ItemSupplier(
                itemId, supplierId, code, packSize, cost, preferredAtTurn > 0, lastReceivedOn, shelfLifeDays);
    }

    /** A receipt keeps a unit's cost to four places, so twelve at 0.8333 were surely bought for 10.00. */
    private BigDecimal costOfAPack(BigDecimal each) {
        var size = requireNonNullElse(packSize, BigDecimal.ONE);
        var exact = each.multiply(size);
        var round = new Money(2).round(exact);
        boolean wasRound = round.subtract(exact).abs().compareTo(size.multiply(ROUNDING_PER_UNIT)) <= 0;
        return Money.plain(wasRound ? round : COST.round(exact));
    }
}
