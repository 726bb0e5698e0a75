package flux.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One branch with a year behind it. Its past is made by copying real sales' rows to earlier days, by SQL. */
final class History {
    private static final int TEMPLATE_SALES = 2_500;
    private static final int DAYS = 365;
    private static final int REPEATS = 5;

    private final Server server;
    private final Till till;
    private final String branch;
    private final long templateCents;
    private int copies;

    History(Server server) throws GeneralSecurityException, IOException, SQLException {
        this.server = server;
        till = new Branch(server).enrol(server.owner());
        branch = till.branch.path;
        till.prepare(TEMPLATE_SALES / PushRates.BATCH, PushRates.BATCH).forEach(till::send);
        templateCents = new BigDecimal(server.owner()
                        .get(branch + "/reports/sales-summary?from=2000-01-01")
                        .get("total")
                        .asText())
                .movePointRight(2)
                .longValueExact();
        try (var connection = server.connectAs("postgres")) {
            Floor.execute(connection, "create schema template");
            for (var table : Floor.SALE_TABLES) {
                Floor.execute(
                        connection,
                        "create table template.%1$s as select * from %1$s where location_id = '%2$s' and %3$s in (select id from sales where location_id = '%2$s')"
                                .formatted(table.getKey(), till.branch.id, table.getValue()));
            }
        }
    }

    void measure(int sales) throws IOException, SQLException {
        int allCopies = sales / TEMPLATE_SALES;
        growTo(allCopies / 10, allCopies);
        double early = PushRates.salesPerSecond(till);
        growTo(allCopies, allCopies);
        double late = PushRates.salesPerSecond(till);
        Figures.row(
                String.format(Locale.ROOT, "Push after %,d and %,d sales", sales / 10, sales),
                "%,.0f and %,.0f sales/s, %.0f%%",
                early,
                late,
                100 * late / early);

        var owner = server.owner();
        till.branch.requireAllInTheBooks(owner);
        var itemId = till.branch.items.get(0).get("id").asText();
        var month = YearMonth.now(ZoneOffset.UTC).minusMonths(2);
        var inThatMonth = "from=" + month.atDay(1) + "&to=" + month.atEndOfMonth();
        slowest(
                "Lists",
                owner,
                List.of(
                        "sales",
                        "items",
                        "audit",
                        "stock-documents",
                        "shifts",
                        "reviews",
                        "customers",
                        "stock-movements?itemId=" + itemId));
        slowest("A month's sales, sorted by total", owner, List.of("sales?sort=total&" + inThatMonth));
        slowest("Dashboard", owner, List.of("dashboard", "dashboard/trade", "dashboard/to-do"));
        var reports = owner.get("/reports")
                .get("data")
                .valueStream()
                .filter(report -> !report.get("group").asText().equals("lists"))
                .map(report -> report.get("name").asText());
        slowest(
                "A month's reports",
                owner,
                Stream.concat(Stream.of("sales-summary"), reports)
                        .map(name -> "reports/" + name + "?" + inThatMonth)
                        .toList());

        for (var format : List.of("csv", "xlsx")) {
            long start = System.nanoTime();
            long bytes = owner.download(branch + "/reports/invoices/export?from=2000-01-01&format=" + format);
            Figures.row(
                    "The year's invoices as " + format.toUpperCase(Locale.ROOT),
                    "%,d MB in %.0f s, in a heap of 256 MB",
                    bytes >> 20,
                    Figures.secondsSince(start));
        }
    }

    /** Prints the median of them all and the slowest few. */
    private void slowest(String work, Api owner, List<String> paths) {
        var times = new HashMap<String, Double>();
        for (var path : paths) {
            var runs = Stream.generate(() -> 1000 * Figures.secondsOf(() -> owner.get(branch + "/" + path)))
                    .limit(REPEATS + 1)
                    .toList();
            times.put(path.replaceAll("reports/|\\?.*", ""), Figures.median(runs.subList(1, runs.size())));
        }
        var worst = times.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(8)
                .map(time -> String.format(Locale.ROOT, "%s %.0f ms", time.getKey(), time.getValue()));
        Figures.row(
                work + (paths.size() > 8 ? ", the slowest 8 of " + paths.size() : ""),
                "%s",
                worst.collect(Collectors.joining(", ")));
    }

    private void growTo(int wanted, int allCopies) throws IOException, SQLException {
        try (var connection = server.connectAs("postgres")) {
            // Only this filling goes without foreign-key checks and waiting for the disk.
            Floor.execute(connection, "set session_replication_role = replica; set synchronous_commit = off");
            for (; copies < wanted; copies++) {
                int age = DAYS - copies * DAYS / allCopies;
                for (var table : Floor.SALE_TABLES) {
                    var values = Floor.columnsOf(connection, table.getKey()).entrySet().stream()
                            .map(column -> aged(column.getKey(), column.getValue(), age));
                    Floor.execute(
                            connection,
                            "insert into %1$s select location_id, %2$s from template.%1$s"
                                    .formatted(table.getKey(), values.collect(Collectors.joining(", "))));
                }
                till.branch.noteSent(TEMPLATE_SALES, templateCents);
            }
            Floor.execute(connection, "vacuum analyze");
            Floor.execute(connection, "checkpoint");
        }
    }

    /** A column's value in this copy: as many days older, with ids and versions that sort as they then would have. */
    private String aged(String column, String type, int days) {
        return switch (column) {
            case "id", "sale_id", "document_id", "subject_id" ->
                "overlay(%s::text placing '%08x' from 1)::uuid".formatted(column, copies);
            case "version" -> "version - " + (1_000_000 - copies * 1_000);
            case "number" ->
                "'0OLD-' || lpad((right(number, 6)::int + %s)::text, 7, '0')".formatted(copies * TEMPLATE_SALES);
            default ->
                type.equals("date")
                        ? column + " - " + days
                        : type.startsWith("timestamp") ? column + " - interval '" + days + " days'" : column;
        };
    }
}
