package flux.books.documents;

import static flux.harness.Operations.line;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Something that happened in a branch. Each branch has one shift a day, and all of that day's cash is in its drawer. */
public sealed interface Document {
    Stamp stamp();

    /** The document that this one follows from, or else itself. */
    default Stamp origin() {
        return stamp();
    }

    default List<Line> lines() {
        return List.of();
    }

    /** A document about one item. */
    sealed interface OneLine extends Document {
        Line line();

        @Override
        default List<Line> lines() {
            return List.of(line());
        }
    }

    record Receipt(Stamp stamp, String supplier, List<Line> lines, BigDecimal freight, BigDecimal tax)
            implements Document {
        public Receipt(Stamp stamp, String supplier, List<Line> lines) {
            this(stamp, supplier, lines, BigDecimal.ZERO, BigDecimal.ZERO);
        }

        public Receipt withCost(int index, BigDecimal unitCost) {
            var changed = new ArrayList<>(lines);
            changed.set(index, lines.get(index).costing(unitCost));
            return new Receipt(stamp, supplier, changed, freight, tax);
        }
    }

    record Correction(Stamp stamp, Stamp origin, int index, BigDecimal unitCost) implements Document {}

    record Reversal(Stamp stamp, Stamp origin) implements Document {}

    record SupplierReturn(Stamp stamp, String supplier, Line line) implements OneLine {}

    record SupplierPayment(Stamp stamp, String supplier, BigDecimal amount, boolean fromDrawer) implements Document {}

    record Sale(Stamp stamp, List<Line> lines, Payment payment) implements Document {}

    record Voiding(Stamp stamp, Stamp origin) implements Document {}

    record Return(Stamp stamp, Stamp origin, int index, Line line, boolean restocked, Payment refund)
            implements OneLine {}

    /** Puts money on the customer's gift card. The branch that does so first is the card's home. */
    record CardSale(Stamp stamp, Payment payment) implements Document {}

    record CardReturn(Stamp stamp, Stamp origin, Payment refund) implements Document {}

    record PointsGift(Stamp stamp, String customer, int points) implements Document {}

    record Count(Stamp stamp, Line line) implements OneLine {}

    record WriteOff(Stamp stamp, Line line) implements OneLine {}

    record Gain(Stamp stamp, Line line) implements OneLine {}

    record SetCost(Stamp stamp, Line line) implements OneLine {}

    record Dispatch(Stamp stamp, char to, Line line) implements OneLine {}

    /** The line is what was accepted. */
    record Arrival(Stamp stamp, Stamp origin, Line line, BigDecimal damaged, BigDecimal missing) implements OneLine {
        public BigDecimal lost() {
            return damaged.add(missing);
        }
    }

    /** The line is all that was still in transit. */
    record Cancellation(Stamp stamp, Stamp origin, Line line) implements OneLine {}

    record AccountPayment(Stamp stamp, Payment payment) implements Document {}

    record ShiftOpening(Stamp stamp, BigDecimal openingFloat) implements Document {}

    /** Negative when cash is taken out. */
    record CashMove(Stamp stamp, BigDecimal amount) implements Document {}
}
