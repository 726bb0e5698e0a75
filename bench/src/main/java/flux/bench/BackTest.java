package flux.bench;

import flux.protocol.reordering.Forecast;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs the server's own {@link Forecast} and {@link Reorder} through past sales. */
@Command(name = "backtest", description = "Try the forecast on past sales, against the average of the last six weeks.")
class BackTest implements Callable<Integer> {
    /** The six-week average has no margin of its own, so it is tried with several. */
    private static final List<Double> COVERS = List.of(1.0, 1.5, 2.0, 2.5, 3.0);

    @Parameters(description = "A CSV file laid out as Online Retail is, or a folder of them.")
    Path sales = Path.of("");

    @Override
    public Integer call() throws IOException {
        var items = dailySales(RetailFiles.salesIn(sales));
        var guesses = items.stream().flatMap(PastSales::guessEachWeek).toList();
        if (guesses.isEmpty()) {
            throw new IllegalStateException("A back-test needs at least fifteen weeks of sales.");
        }
        System.out.printf(
                Locale.ROOT, "%,d items, %,d forecasts of the next fortnight%n%n", items.size(), guesses.size());
        System.out.println(
                "| Forecast | Mean absolute error | Root mean square error | Bias |\n| --- | --- | --- | --- |");
        printErrors("Flux", guesses, PastSales.Guess::flux);
        printErrors("Six-week average", guesses, PastSales.Guess::average);

        System.out.println(
                "\n| Ordering each week | Demand served from stock | Units in stock, on average |\n| --- | --- | --- |");
        printTrial("Flux", items, PastSales.Shop::forecast);
        for (double cover : COVERS) {
            printTrial("Six-week average × " + cover, items, shop -> new Forecast(cover * shop.sixWeekAverage(), 0));
        }
        return 0;
    }

    private static List<PastSales> dailySales(List<RetailFiles.Line> lines) {
        var days = lines.stream().mapToLong(BackTest::dayOf).summaryStatistics();
        var bySku = new TreeMap<String, double[]>();
        for (var line : lines) {
            var sold = bySku.computeIfAbsent(line.sku(), sku -> new double[(int) (days.getMax() - days.getMin() + 1)]);
            sold[(int) (dayOf(line) - days.getMin())] += line.quantity().doubleValue();
        }
        return bySku.values().stream().map(PastSales::new).toList();
    }

    private static long dayOf(RetailFiles.Line line) {
        return line.time().toLocalDate().toEpochDay();
    }

    private static void printErrors(
            String name, List<PastSales.Guess> guesses, ToDoubleFunction<PastSales.Guess> method) {
        var errors = guesses.stream()
                .mapToDouble(guess -> method.applyAsDouble(guess) - guess.sold())
                .toArray();
        Figures.row(
                name,
                "%.1f | %.1f | %+.1f%%",
                Arrays.stream(errors).map(Math::abs).average().orElseThrow(),
                Math.sqrt(Arrays.stream(errors)
                        .map(error -> error * error)
                        .average()
                        .orElseThrow()),
                100
                        * Arrays.stream(errors).sum()
                        / guesses.stream().mapToDouble(PastSales.Guess::sold).sum());
    }

    private static void printTrial(String name, List<PastSales> items, Function<PastSales.Shop, Forecast> method) {
        var trials = items.stream().map(item -> item.orderEachWeek(method)).toList();
        Figures.row(
                name,
                "%.1f%% | %,.0f",
                100
                        * trials.stream().mapToDouble(PastSales.Trial::served).sum()
                        / trials.stream().mapToDouble(PastSales.Trial::wanted).sum(),
                trials.stream().mapToDouble(PastSales.Trial::averageStock).sum());
    }
}
