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
        // In one write, so that whoever waits for the first line can read the rest.
        System.out.print(greeting(addresses));
        Quarkus.waitForExit();
        return 0;
    }

    private String greeting(String... addresses) {
        var text = new StringBuilder("Flux is running at %s%n".formatted(addresses[0]));
        if (addresses.length > 1) {
            text.append("To connect a tablet or a phone, open %s%n".formatted(addresses[1]));
        }
        if (firstStart.isNeeded()) {
            text.append("Set it up with this one-time link: %s/setup#%s%n".formatted(addresses[0], firstStart.token()));
        }
        if (settings.demo()) {
            text.append("%n  %-12s %-16s %s%n".formatted("Username", "Password", "PIN"));
            for (var user : Demo.describe(database).users()) {
                text.append("  %-12s %-16s %s%n"
                        .formatted(user.username(), user.password(), requireNonNullElse(user.pin(), "")));
            }
        }
        return text.toString();
    }
}
