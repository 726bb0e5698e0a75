package flux.accounting.postings;

import flux.accounting.accounts.LedgerAccount;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A debit, or below zero a credit.
 *
 * @param detail the way to pay, named tax or other branch; empty if there is none
 */
public record Line(LedgerAccount account, String detail, BigDecimal amount) {
    private static final Comparator<Line> BY_ACCOUNT =
            Comparator.comparing(Line::account).thenComparing(Line::detail);

    /** One line for each account and detail that does not come to nothing. */
    public static List<Line> netted(Stream<Line> lines) {
        var sums = new TreeMap<Line, BigDecimal>(BY_ACCOUNT);
        lines.forEach(line -> sums.merge(line, line.amount(), BigDecimal::add));
        return sums.entrySet().stream()
                .map(sum -> sum.getKey().of(sum.getValue()))
                .filter(line -> line.amount().signum() != 0)
                .toList();
    }

    /** What takes the accounts from the one to the other. */
    public static List<Line> between(List<Line> before, List<Line> after) {
        return netted(Stream.concat(
                after.stream(),
                before.stream().map(line -> line.of(line.amount().negate()))));
    }

    Line of(BigDecimal otherAmount) {
        return new Line(account, detail, otherAmount);
    }
}
