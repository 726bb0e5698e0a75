package flux.accounting.postings;

import flux.accounting.accounts.LedgerAccount;
import flux.platform.db.Transaction;
import flux.platform.http.Days;
import flux.protocol.changes.Branch;
import flux.protocol.money.Money;
import flux.reports.Column;
import flux.reports.Report;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a branch's documents as double entry. Each query gives rows of {@code day, account, detail, amount}. Where a
 * document is in several ledgers, each gives its own side, so a day balances only if they agree.
 */
public final class Postings {
    private record Row(LocalDate day, LedgerAccount account, String detail, BigDecimal amount) {}

    /** One statement, so that it sees the books at one moment. A kind of row that has no account unbalances its day. */
    private static final String ALL = """
            select day, account, detail, sum(amount) as amount
            from (%s) postings (day, account, detail, amount)
            where account is not null and day <= :to
            group by day, account, detail
            """.formatted(
                    Stream.of(SalePostings.ALL, MoneyPostings.ALL, StockPostings.ALL, PurchasePostings.ALL)
                            .flatMap(List::stream)
                            .collect(Collectors.joining(") union all (", "(", ")")));

    private Postings() {}

    /** The lines of each day up to this one, as the books now stand. */
    public static NavigableMap<LocalDate, List<Line>> upTo(Transaction transaction, Branch branch, LocalDate last) {
        var exact = new TreeMap<LocalDate, List<Line>>();
        for (var row : transaction.list(Row.class, Report.dated(ALL, branch, new Days.Range(last, last)))) {
            exact.computeIfAbsent(row.day(), day -> new ArrayList<>())
                    .add(new Line(row.account(), row.detail(), row.amount()));
        }
        return rounded(exact, branch.money());
    }

    /** It is the running balances that are rounded, so that each is its report's figure at the end of every day. */
    static NavigableMap<LocalDate, List<Line>> rounded(NavigableMap<LocalDate, List<Line>> exact, Money money) {
        var days = new TreeMap<LocalDate, List<Line>>();
        var balances = List.<Line>of();
        var booked = List.<Line>of();
        for (var day : exact.entrySet()) {
            balances = Line.netted(Stream.concat(balances.stream(), day.getValue().stream()));
            var inCoins = inCoins(balances, money);
            var lines = Line.between(booked, inCoins);
            if (!lines.isEmpty()) {
                days.put(day.getKey(), lines);
            }
            booked = inCoins;
        }
        return days;
    }

    /** What rounding shaved off is booked, and nothing else: balances that did not add up to zero still do not. */
    private static List<Line> inCoins(List<Line> balances, Money money) {
        var lines = new ArrayList<Line>();
        balances.forEach(line -> lines.add(line.of(Column.amount(money, line.amount()))));
        var shaved = Money.sum(balances, Line::amount).subtract(Money.sum(lines, Line::amount));
        lines.add(new Line(LedgerAccount.STOCK_ROUNDING, "", money.round(shaved)));
        return lines;
    }
}
