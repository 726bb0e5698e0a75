package flux.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;

/** The shop's database for the length of a command: the external one if {@code FLUX_DB_URL} is set, or else the embedded one. */
public final class Store implements AutoCloseable {
    private final Path folder;
    private final Logins logins;
    private final @Nullable EmbeddedPostgres postgres;
    private final @Nullable FileChannel lock;
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor();

    private Store(Path folder, Logins logins, @Nullable EmbeddedPostgres postgres, @Nullable FileChannel lock) {
        this.folder = folder;
        this.logins = logins;
        this.postgres = postgres;
        this.lock = lock;
    }

    /** Takes the data folder for this process alone, and creates it if need be. */
    public static Store own(Path folder) throws IOException, SQLException {
        if (isExternal()) {
            return new Store(folder, Logins.fromEnvironment(), null, null);
        }
        PrivateFiles.createFolder(folder);
        return tryOwn(folder)
                .orElseThrow(() -> new CannotProceed("Another Flux is using the data folder " + folder + "."));
    }

    /** Joins the Flux that is running on this folder, or starts the database just for this command. */
    public static Store visit(Path folder) throws IOException, SQLException {
        if (isExternal()) {
            return own(folder);
        }
        if (!EmbeddedPostgres.existsIn(folder)) {
            throw new CannotProceed("There is no shop in " + folder + "; name its folder with --data.");
        }
        var owned = tryOwn(folder);
        return owned.isPresent()
                ? owned.get()
                : new Store(folder, EmbeddedPostgres.loginsOfRunning(folder), null, null);
    }

    public Logins logins() {
        return logins;
    }

    /** The demo's passwords are public, so a folder is one or the other for good. */
    public void requireDemo(boolean demo) throws IOException {
        if (postgres == null) {
            return;
        }
        var marker = folder.resolve("kind");
        var wanted = demo ? "demo" : "shop";
        if (!Files.exists(marker)) {
            Files.writeString(marker, wanted);
        } else if (!Files.readString(marker).equals(wanted)) {
            throw new CannotProceed(
                    folder + (demo ? " holds a real shop, so leave out --demo." : " holds the demo, so add --demo."));
        }
    }

    /** Restarts the embedded database if it dies. */
    public void keepRunning() {
        if (postgres != null) {
            Chore.repeat(watchdog, Duration.ofSeconds(1), "restart the database", postgres::reviveIfDead);
        }
    }

    Path folder() {
        return folder;
    }

    boolean isEmbedded() {
        return postgres != null;
    }

    @Override
    public void close() throws IOException {
        watchdog.shutdown();
        if (postgres != null) {
            postgres.stop();
        }
        if (lock != null) {
            lock.close();
        }
    }

    private static boolean isExternal() {
        return System.getenv("FLUX_DB_URL") != null;
    }

    private static Optional<Store> tryOwn(Path folder) throws IOException, SQLException {
        // The system releases this lock however the process ends.
        var lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            return Optional.empty();
        }
        var postgres = EmbeddedPostgres.start(folder);
        return Optional.of(new Store(folder, postgres.logins(), postgres, lock));
    }
}
