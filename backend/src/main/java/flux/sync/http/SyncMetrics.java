package flux.sync.http;

import flux.platform.db.Database;
import flux.platform.json.TextValues;
import flux.protocol.results.Result;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Operations by outcome and push latency are this node's own. The held count is the whole company's, on every node. */
@Singleton
@Startup
class SyncMetrics {
    private final MeterRegistry registry;
    private final Timer pushes;

    SyncMetrics(MeterRegistry registry, Database database) {
        this.registry = registry;
        pushes = Timer.builder("flux.push").publishPercentileHistogram().register(registry);
        Gauge.builder(
                        "flux.held",
                        () -> database.atGate(transaction ->
                                transaction.one(Long.class, "select coalesce(sum(held), 0) from branch_locks")))
                .register(registry);
    }

    void pushed(List<Result> results, Duration took) {
        pushes.record(took);
        results.forEach(result -> registry.counter("flux.operations", "outcome", TextValues.nameOf(result.outcome()))
                .increment());
    }
}
