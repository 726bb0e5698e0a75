package flux.sales.bills;

import flux.protocol.operations.BillLine;
import java.math.BigDecimal;

/** A line of a bill, with the price and the tax rate that the server holds it to. */
record ListedLine(BillLine line, BigDecimal listPrice, BigDecimal taxRate) {
    /** A label weighs loose goods. On a pack, its tolerance would grow with the pack. */
    boolean isTrueToLabel() {
        return line.gross() == null
                || (line.packSize() == null && line.forPricing().grossIsPlausible());
    }
}
