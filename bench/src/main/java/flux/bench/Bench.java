package flux.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Durability, row-level security, proofs and policies all stay on, and every run checks the books afterwards. */
@Command(
        name = "bench",
        description = "Measure the server and the till on this machine, in a data folder of their own.")
class Bench implements Callable<Integer> {
    enum Part {
        BATCHES,
        SINGLES,
        STORM,
        IMPORT,
        CORRECTION,
        REPRICING,
        SUGGESTIONS,
        HISTORY,
        RESTART,
        TILL
    }

    @Option(names = "--only", split = ",", description = "Any of: ${COMPLETION-CANDIDATES}.")
    List<Part> parts = new ArrayList<>();

    @Option(names = "--history", description = "How many sales the history grows to (default: ${DEFAULT-VALUE}).")
    int history = 1_000_000;

    @Option(names = "--repriced", description = "How many items each branch reprices (default: ${DEFAULT-VALUE}).")
    int repriced = 10_000;

    @Option(names = "--keep", description = "Keep the data folder, to look at query plans afterwards.")
    boolean keep;

    @Override
    public Integer call() throws IOException, GeneralSecurityException, SQLException {
        var wanted = parts.isEmpty() ? EnumSet.allOf(Part.class) : EnumSet.copyOf(parts);
        var home = Path.of(System.getProperty("flux.home", ""));
        boolean till = wanted.remove(Part.TILL);
        if (!wanted.isEmpty()) {
            // Not the system's temporary folder, which may be in memory.
            var folder = Files.createTempDirectory(home.resolve("bench/target"), "data");
            try (var server = new Server(folder)) {
                measure(server, wanted);
            } finally {
                if (!keep) {
                    new ProcessBuilder("rm", "-r", folder.toString())
                            .start()
                            .onExit()
                            .join();
                }
            }
        }
        return till
                ? new ProcessBuilder("npm", "--prefix", home.resolve("pwa").toString(), "run", "--silent", "bench")
                        .inheritIO()
                        .start()
                        .onExit()
                        .join()
                        .exitValue()
                : 0;
    }

    private void measure(Server server, Set<Part> wanted) throws IOException, GeneralSecurityException, SQLException {
        var rates = new PushRates(server);
        if (!EnumSet.of(Part.CORRECTION, Part.REPRICING, Part.SUGGESTIONS).containsAll(wanted)) {
            rates.warmUp();
        }
        System.out.println("| Work | Measured |\n| --- | --- |");
        for (var part : wanted) {
            switch (part) {
                case BATCHES -> rates.batches();
                case SINGLES -> rates.singles();
                case STORM -> rates.storm();
                case IMPORT -> importRows(server.owner());
                case CORRECTION -> new Correction(server.owner()).measure();
                case REPRICING -> new Repricing(server, repriced).measure();
                case SUGGESTIONS -> new Suggestions(server).measure();
                case HISTORY -> new History(server).measure(history);
                case RESTART, TILL -> {}
            }
        }
        Figures.row("The server's peak resident memory", "%s", server.peakMegabytes());
        if (wanted.contains(Part.RESTART)) {
            Figures.row(
                    "Ready after a restart",
                    "%.1f s",
                    Figures.median(List.of(server.restart(), server.restart(), server.restart())));
        }
    }

    private static void importRows(Api owner) {
        var file = Branch.catalogue(100_000);
        var runs = Stream.generate(() -> {
            var path = "/locations/" + Branch.open(owner) + "/items/import";
            return Figures.secondsOf(() -> {
                var answer = owner.post(path, file);
                if (answer.get("created").asInt() != 100_000) {
                    throw new IllegalStateException("The import created only " + answer.get("created") + " items.");
                }
            });
        });
        Figures.row(
                "Import of 100,000 items",
                "%.1f s",
                Figures.median(runs.limit(3).toList()));
    }
}
