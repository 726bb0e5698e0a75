package flux.cli;

import static java.util.Objects.requireNonNullElse;

import flux.demo.Demo;
import flux.platform.Settings;
import flux.platform.db.Database;
import flux.setup.FirstStart;
import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.inject.Singleton;

/** Runs once the server is listening: says where, and waits. */
@Singleton
@Unremovable
public class Server implements QuarkusApplication {
    private final FirstStart firstStart;
    private final Settings settings;
    private final Database database;

    Server(FirstStart firstStart, Settings settings, Database database) {
        this.firstStart = firstStart;
        this.settings = settings;
        this.database = database;
    }

    @Override
    public int run(String... addresses) {
        System.out.println("Flux is running at " + addresses[0]);
        if (addresses.length > 1) {
            System.out.println("To connect a tablet or a phone, open " + addresses[1]);
        }
        if (firstStart.isNeeded()) {
            System.out.println("Set it up with this one-time link: " + addresses[0] + "/setup#" + firstStart.token());
        }
        if (settings.demo()) {
            System.out.printf("%n  %-12s %-16s %s%n", "Username", "Password", "PIN");
            for (var user : Demo.describe(database).users()) {
                System.out.printf(
                        "  %-12s %-16s %s%n", user.username(), user.password(), requireNonNullElse(user.pin(), ""));
            }
        }
        Quarkus.waitForExit();
        return 0;
    }
}
