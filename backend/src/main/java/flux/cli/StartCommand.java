package flux.cli;

import flux.storage.CannotProceed;
import flux.storage.Handover;
import flux.storage.Store;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "start", description = "Start the database and the server, and keep running until stopped.")
class StartCommand implements Callable<Integer> {
    private static final Duration LONGEST_STOP = Duration.ofSeconds(60);

    @Mixin
    DataOptions data = new DataOptions();

    @Mixin
    NetworkOptions network = new NetworkOptions();

    @Override
    public Integer call() throws IOException, SQLException {
        network.requireFreePorts();
        if (data.demo && System.getenv("FLUX_DB_URL") != null) {
            throw new CannotProceed("The demo runs only on the embedded database, so unset FLUX_DB_URL.");
        }
        var exitCode = new AtomicInteger();
        var stopped = new CountDownLatch(1);
        try (var store = Store.own(data.folder())) {
            store.requireDemo(data.demo);
            // The JVM ends when its hooks do. This one keeps it alive until the database has stopped after the server.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> awaitQuietly(stopped)));
            store.keepRunning();

            Handover.settingsFor(store).forEach(System::setProperty);
            System.setProperty("flux.demo", String.valueOf(data.demo));
            network.configure(data.folder());
            Quarkus.run(
                    Server.class,
                    (code, failure) -> {
                        exitCode.set(code);
                        if (failure != null) {
                            System.err.println(Failures.explainStart(failure));
                        }
                    },
                    network.addresses().toArray(String[]::new));
        } finally {
            stopped.countDown();
        }
        return exitCode.get();
    }

    private static void awaitQuietly(CountDownLatch stopped) {
        try {
            var unused = stopped.await(LONGEST_STOP.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
