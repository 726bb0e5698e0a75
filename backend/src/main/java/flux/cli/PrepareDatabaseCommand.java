package flux.cli;

import flux.storage.Login;
import flux.storage.Logins;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "prepare-database",
        description = "Create Flux's two roles in the database at FLUX_DB_URL, as FLUX_DB_ADMIN_USER.")
class PrepareDatabaseCommand implements Callable<Integer> {
    @Override
    public Integer call() throws SQLException {
        var logins = Logins.fromEnvironment();
        var admin = new Login(
                logins.owner().url(), Logins.required("FLUX_DB_ADMIN_USER"), Logins.required("FLUX_DB_ADMIN_PASSWORD"));
        System.out.println("The roles " + String.join(" and ", logins.createRoles(admin)) + " are ready.");
        return 0;
    }
}
