package flux.cli;

import flux.storage.BooksCheck;
import flux.storage.Store;
import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "verify",
        description = "Recompute stock, balances and totals from the ledgers, and name any difference.")
class VerifyCommand implements Callable<Integer> {
    @Mixin
    DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException, SQLException {
        try (var store = Store.visit(data.folder())) {
            var differences = BooksCheck.differences(store.logins());
            differences.forEach(System.out::println);
            System.out.println(differences.isEmpty() ? "The books add up." : "The books do not add up.");
            return differences.isEmpty() ? 0 : 1;
        }
    }
}
