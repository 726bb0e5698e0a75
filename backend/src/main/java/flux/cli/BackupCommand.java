package flux.cli;

import flux.backups.files.Backup;
import flux.storage.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Write a consistent copy of the shop to a new file, running or not.")
class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Mixin
    DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException, SQLException {
        try (var store = Store.visit(data.folder())) {
            Backup.write(store.logins(), file);
        }
        System.out.println("Backed up to " + file + ". It holds the shop's keys, so keep it private.");
        return 0;
    }
}
