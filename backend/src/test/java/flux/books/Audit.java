package flux.books;

import static flux.books.model.Exact.exact;
import static org.apache.commons.math3.fraction.BigFraction.ZERO;

import com.fasterxml.jackson.databind.JsonNode;
import flux.accounting.ControlAccounts;
import flux.accounting.Hledger;
import flux.books.documents.Goods;
import flux.books.documents.Payment;
import flux.books.history.Story;
import flux.books.model.Books;
import flux.books.model.Measure;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/** Every figure of one branch in which Flux differs from the model. */
final class Audit {
    /** Flux keeps 8 places, so before it rounds a figure it may be a little off the exact one. */
    private static final BigFraction DRIFT = new BigFraction(1, 500_000);

    private static final BigFraction HALF_A_CENT = new BigFraction(1, 200).add(DRIFT);
    private static final BigFraction HALF_A_PRICE_STEP = new BigFraction(1, 20_000).add(DRIFT);

    private static final int LAST_DAY = Story.DAYS - 1;

    private record Loss(String kind, List<Measure> lost, List<Measure> found) {}

    private static final List<Loss> LOSSES = List.of(
            new Loss("write_off", List.of(Measure.WRITTEN_OFF), List.of()),
            new Loss("count", List.of(Measure.COUNTED_SHORT), List.of(Measure.COUNTED_OVER)),
            new Loss("cost_set", List.of(Measure.COST_SET_DOWN), List.of(Measure.COST_SET_UP)),
            new Loss("transfer", List.of(Measure.LOST_IN_TRANSIT), List.of()),
            new Loss("damaged_return", List.of(Measure.RETURNED_DAMAGED), List.of()),
            new Loss("declined_sale", List.of(), List.of()));

    /** Goods that came back damaged are not among these: they stay in the cost of sales. */
    private static final List<Measure> STOCK_LOST =
            List.of(Measure.WRITTEN_OFF, Measure.COUNTED_SHORT, Measure.COST_SET_DOWN, Measure.LOST_IN_TRANSIT);

    private static final List<Measure> STOCK_FOUND = List.of(Measure.COUNTED_OVER, Measure.COST_SET_UP);

    /** The cells that add up to one figure, and what to call them. No rows at all read as zero. */
    private record Rows(String name, List<JsonNode> cells) {}

    private final Business business;
    private final Books books;
    private final char branch;
    private final List<String> differences = new ArrayList<>();

    private Audit(Business business, Books books, char branch) {
        this.business = business;
        this.books = books;
        this.branch = branch;
    }

    static List<String> of(Business business, Books books, char branch) {
        var audit = new Audit(business, books, branch);
        for (int day = 0; day < Story.DAYS; day++) {
            audit.stock(day);
            audit.margin(day);
            audit.losses(day);
            audit.purchases(day);
            audit.payables(day);
            audit.drawer(day);
        }
        Stream.of(Goods.values()).forEach(audit::stockNow);
        Story.CUSTOMERS.forEach(audit::balance);
        audit.cardsNow();
        audit.journal();
        return audit.differences;
    }

    /** Its control accounts are held to the reports and to the model. */
    private void journal() {
        var shop = business.branch(branch).shop;
        var accounts = new ControlAccounts(shop.owner.api, shop.path);
        var lost = ZERO;
        for (int day = 0; day < Story.DAYS; day++) {
            accounts.atEndOf(business.calendar.date(day));
            lost = lost.add(ofAllGoods(day, STOCK_LOST)).subtract(ofAllGoods(day, STOCK_FOUND));
            compareBooked(accounts.journal(), "expenses:stock losses", day, lost);
            compareBooked(accounts.journal(), "assets:receivable", day, ofAllCustomers(day, Measure.OWED));
            compareBooked(
                    accounts.journal(),
                    "liabilities:gift cards",
                    day,
                    ofAllCustomers(day, Measure.ON_CARD).negate());
        }
        accounts.now(LocalDate.now(Calendar.ZONE))
                .differences()
                .forEach(difference -> differences.add(branch + ", " + difference));
    }

    private void compareBooked(Hledger journal, String account, int day, BigFraction expected) {
        var booked = journal.balance(account, business.calendar.date(day));
        if (exact(booked).subtract(expected).abs().compareTo(HALF_A_CENT) > 0) {
            differences.add("%s day %d, journal: %s is %s, not %.6f"
                    .formatted(branch, day, account, booked, expected.doubleValue()));
        }
    }

    private BigFraction ofAllCustomers(int day, Measure measure) {
        return Story.CUSTOMERS.stream()
                .map(customer -> books.figures().atEndOf(branch, day, measure, customer))
                .reduce(ZERO, BigFraction::add);
    }

    private void stock(int day) {
        var report = new Report("stock-on-hand", day);
        for (var goods : Goods.values()) {
            var rows = report.about(goods);
            compare(rows, "on_hand", books.figures().atEndOf(branch, day, Measure.UNITS, goods), ZERO);
            compareIfKnown(goods, rows, "value", books.figures().atEndOf(branch, day, Measure.VALUE, goods));
        }
    }

    private void margin(int day) {
        var report = new Report("margin", day);
        for (var goods : Goods.values()) {
            var rows = report.about(goods);
            var sales = on(day, Measure.SALES, goods);
            var cost = on(day, Measure.COST_OF_SALES, goods);
            compare(rows, "before_tax", sales, ZERO);
            compareIfKnown(goods, rows, "cost", cost);
            compareIfKnown(goods, rows, "margin", sales.subtract(cost));
        }
    }

    /** Goods of unknown cost add nothing, and a row that has only those may leave its cells out. */
    private void losses(int day) {
        var report = new Report("losses", day);
        for (var loss : LOSSES) {
            var all = report.linkedTo(loss.kind(), loss.kind());
            var rows = new Rows(
                    all.name(),
                    all.cells().stream().filter(cells -> cells.has("net")).toList());
            var lost = ofAllGoods(day, loss.lost());
            var found = ofAllGoods(day, loss.found());
            compare(rows, "lost", lost, HALF_A_CENT);
            compare(rows, "found", found, HALF_A_CENT);
            compare(rows, "net", lost.subtract(found), HALF_A_CENT);
        }
    }

    private void purchases(int day) {
        var report = new Report("purchases-by-supplier", day);
        for (var supplier : Story.SUPPLIERS) {
            var rows = report.about(supplier);
            var received = on(day, Measure.RECEIVED, supplier);
            var sentBack = on(day, Measure.SENT_BACK, supplier);
            compare(rows, "deliveries", on(day, Measure.DELIVERIES, supplier), ZERO);
            compare(rows, "received", received, HALF_A_CENT);
            compare(rows, "sent_back", sentBack, HALF_A_CENT);
            compare(rows, "net", received.subtract(sentBack), HALF_A_CENT);
        }
    }

    /** Each return's credit is rounded by itself. */
    private void payables(int day) {
        var report = new Report("payables", day);
        for (var supplier : Story.SUPPLIERS) {
            var returns = books.figures().atEndOf(branch, day, Measure.RETURNS, supplier);
            compare(
                    report.about(supplier),
                    "balance",
                    books.figures().atEndOf(branch, day, Measure.PAYABLE, supplier),
                    HALF_A_CENT.multiply(returns));
        }
    }

    private void drawer(int day) {
        var rows = new Report("shifts", day).linkedTo(business.shiftOf(branch, day), "the drawer");
        compare(rows, "expected_cash", on(day, Measure.DRAWER, Payment.Method.CASH), ZERO);
    }

    private void stockNow(Goods goods) {
        var rows = readNow("/stock/", goods);
        var cost = books.cost(branch, goods);
        var costKnown = rows.cells().get(0).path("costKnown").asText();
        if (!costKnown.equals(String.valueOf(cost.isPresent()))) {
            differences.add("%s: costKnown is %s, not %s".formatted(rows.name(), costKnown, cost.isPresent()));
        }
        compare(rows, "onHand", books.figures().atEndOf(branch, LAST_DAY, Measure.UNITS, goods), ZERO);
        cost.ifPresent(average -> {
            compare(rows, "value", books.figures().atEndOf(branch, LAST_DAY, Measure.VALUE, goods), HALF_A_CENT);
            compare(rows, "averageCost", average, HALF_A_PRICE_STEP);
        });
    }

    private void balance(String customer) {
        compare(
                readNow("/customers/", customer),
                "balance",
                books.figures().atEndOf(branch, LAST_DAY, Measure.OWED, customer),
                ZERO);
    }

    private void cardsNow() {
        var shop = business.branch(branch);
        var cards = shop.shop.till().pull("card");
        for (var customer : Story.CUSTOMERS) {
            var card = cards.stream()
                    .filter(each -> each.get("id")
                            .asText()
                            .equals(business.cardOf(customer).id()));
            var points = cards.stream()
                    .filter(each -> each.path("customerId").asText().equals(shop.idOf(customer)));
            compare(
                    new Rows(branch + " now, the card of " + customer, card.toList()),
                    "balance",
                    books.figures().atEndOf(branch, LAST_DAY, Measure.ON_CARD, customer),
                    ZERO);
            compare(
                    new Rows(branch + " now, the points of " + customer, points.toList()),
                    "balance",
                    books.figures().atEndOf(branch, LAST_DAY, Measure.POINTS, customer),
                    ZERO);
        }
    }

    private void compareIfKnown(Goods goods, Rows rows, String cell, BigFraction expected) {
        if (books.cost(branch, goods).isPresent()) {
            compare(rows, cell, expected, HALF_A_CENT);
        } else if (rows.cells().stream().anyMatch(cells -> cells.has(cell))) {
            differences.add("%s: %s is %s, not unknown"
                    .formatted(rows.name(), cell, rows.cells().get(0).get(cell).asText()));
        }
    }

    /** {@code rounding} is how far each row may be from its exact figure. */
    private void compare(Rows rows, String cell, BigFraction expected, BigFraction rounding) {
        var found = sum(rows, cell);
        var allowed = rounding.multiply(Math.max(rows.cells().size(), 1));
        if (found.isEmpty() || exact(found.get()).subtract(expected).abs().compareTo(allowed) > 0) {
            differences.add("%s: %s is %s, not %.6f"
                    .formatted(
                            rows.name(),
                            cell,
                            found.map(BigDecimal::toPlainString).orElse("absent"),
                            expected.doubleValue()));
        }
    }

    private static Optional<BigDecimal> sum(Rows rows, String cell) {
        return rows.cells().stream().allMatch(cells -> cells.has(cell))
                ? Optional.of(rows.cells().stream()
                        .map(cells -> new BigDecimal(cells.get(cell).asText()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                : Optional.empty();
    }

    private BigFraction on(int day, Measure measure, Object subject) {
        return books.figures().on(branch, day, measure, subject);
    }

    private BigFraction ofAllGoods(int day, List<Measure> measures) {
        return measures.stream()
                .flatMap(measure -> Stream.of(Goods.values()).map(goods -> on(day, measure, goods)))
                .reduce(ZERO, BigFraction::add);
    }

    private Rows readNow(String list, Object subject) {
        var shop = business.branch(branch);
        return new Rows("%s now, %s".formatted(branch, subject), List.of(shop.read(list + shop.idOf(subject))));
    }

    /** One day of one report. */
    private final class Report {
        private final String name;
        private final JsonNode table;

        Report(String name, int day) {
            this.name = "%s day %d, %s".formatted(branch, day, name);
            this.table = business.report(branch, name, day, day);
        }

        Rows about(Object subject) {
            return linkedTo(business.branch(branch).idOf(subject), subject);
        }

        Rows linkedTo(String link, Object subject) {
            var rows = table.get("data")
                    .valueStream()
                    .filter(row -> row.path("link").asText().equals(link));
            return new Rows(
                    name + ", " + subject, rows.map(row -> row.get("cells")).toList());
        }
    }
}
