package flux.cli;

import flux.identity.PasswordRecovery;
import flux.storage.CannotProceed;
import flux.storage.Login;
import flux.storage.Store;
import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "reset-password",
        description = "Print a new password for a user, clear their second factor, and end their sessions.")
class ResetPasswordCommand implements Callable<Integer> {
    @Parameters(paramLabel = "USERNAME", arity = "0..1", description = "Whose password (default: owner).")
    String username = "owner";

    @Mixin
    DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException, SQLException {
        try (var store = Store.visit(data.folder());
                var connection = store.logins().owner().connect()) {
            var password = PasswordRecovery.reset(connection, username);
            if (password.isEmpty()) {
                var owners = Login.column(
                        connection, "select username from flux.users where role = 'super_admin' order by 1");
                throw new CannotProceed(
                        "There is no user " + username + "; the Owners are: " + String.join(", ", owners) + ".");
            }
            System.out.println("The new password of " + username + " is " + password.get());
            return 0;
        }
    }
}
