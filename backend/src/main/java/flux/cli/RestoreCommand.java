package flux.cli;

import flux.backups.files.Age;
import flux.backups.files.Restore;
import flux.backups.files.Setback;
import flux.storage.CannotProceed;
import flux.storage.Store;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Restore a backup into an empty data folder or an empty database.")
class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description = "For an encrypted backup: the file that holds its secret key, or the key itself.")
    String key = "";

    @Mixin
    DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException, SQLException {
        try (var restore = check();
                var store = Store.own(data.folder())) {
            restore.into(store.logins());
            store.requireDemo(data.demo);
        }
        System.out.println("Restored. Start Flux, and the tills will send back what they sold after the backup.");
        return 0;
    }

    /** The refusal does not quote what was given, which may be a key with one letter wrong. */
    static String secretOf(String given) throws IOException {
        var named = new File(given);
        if (named.exists() && !named.isDirectory()) {
            var text = Files.readString(named.toPath(), StandardCharsets.ISO_8859_1);
            if (Age.secretKeysIn(text).isEmpty()) {
                throw new CannotProceed(given + " holds no secret key, which begins with AGE-SECRET-KEY-1.");
            }
            return text;
        }
        if (!given.isEmpty() && Age.secretKeysIn(given).isEmpty()) {
            throw new CannotProceed("--key is neither a file nor a secret key, which begins with AGE-SECRET-KEY-1.");
        }
        return given;
    }

    private Restore check() throws IOException {
        var secret = secretOf(key);
        try {
            return Restore.check(file, secret, Path.of(System.getProperty("java.io.tmpdir")));
        } catch (Setback setback) {
            var hint = setback.reason() == Setback.Cause.KEY_NEEDED ? " Give it with --key." : "";
            throw new CannotProceed(file + ": " + setback.getMessage() + hint);
        }
    }
}
