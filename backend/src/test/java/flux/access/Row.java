package flux.access;

import static flux.access.Probe.Kind.ACT;
import static flux.access.Probe.act;
import static flux.access.Probe.look;
import static flux.access.Probe.route;
import static flux.harness.Operations.json;

import flux.harness.Shop;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A row of the permission table. Its cells are for Owner, manager, cashier and auditor. */
record Row(String name, List<String> cells, List<Probe> probes) {
    static Row row(String name, String cells, Probe... probes) {
        return new Row(name, List.of(cells.split(" ", -1)), List.of(probes));
    }

    static Row list(String name, String list) {
        var percents = new AtomicInteger(10);
        return row(
                name,
                "yes yes no view",
                look("L/" + list),
                route(
                        ACT,
                        "POST",
                        "L/" + list,
                        busy -> json("name", Shop.unique(), "percent", percents.incrementAndGet())),
                act("DELETE", "L/" + list + "/{id}"),
                act("PATCH", "L/" + list + "/{id}", "archived", false));
    }
}
