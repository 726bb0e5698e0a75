package flux.storage;

import flux.harness.Server;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;

/** Gives a {@code @QuarkusTest} an empty database, just as {@code flux start} would. */
public class ScratchStore implements QuarkusTestResourceLifecycleManager {
    private Store store;

    @Override
    public Map<String, String> start() {
        try {
            store = Store.own(Server.scratchFolder());
            var settings = new HashMap<>(Handover.settingsFor(store));
            settings.putAll(Map.of("quarkus.http.host", "127.0.0.1", "quarkus.http.test-port", "0"));
            return settings;
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Override
    public void stop() {
        try {
            if (store != null) {
                store.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
