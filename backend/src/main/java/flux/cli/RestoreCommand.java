package flux.cli;

import flux.storage.Restore;
import flux.storage.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Restore a backup into an empty data folder or an empty database.")
class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Mixin
    DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException, SQLException {
        var restore = Restore.check(file);
        try (var store = Store.own(data.folder())) {
            restore.into(store.logins());
            store.requireDemo(data.demo);
        }
        System.out.println("Restored. Start Flux, and the tills will send back what they sold after the backup.");
        return 0;
    }
}
