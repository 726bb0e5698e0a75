package flux.protocol.offers.search;

import java.util.Comparator;
import java.util.LinkedHashMap;

/** A good plan at once, for the search to beat. */
final class Greedy {
    private Greedy() {}

    static Plan plan(Group group) {
        var byUse = plan(group, Comparator.comparingLong(Way::saving));
        var byUnit = plan(
                group,
                (one, other) -> Long.compare(
                        one.saving() * other.picks().size(),
                        other.saving() * one.picks().size()));
        return byUnit.saving() > byUse.saving() ? byUnit : byUse;
    }

    private static Plan plan(Group group, Comparator<Way> merit) {
        var supply = group.supply();
        var times = new LinkedHashMap<Way, Integer>();
        while (true) {
            var best = group.deals.stream()
                    .flatMap(deal -> deal.dearestWay(supply).stream())
                    .max(merit)
                    .orElse(null);
            if (best == null) {
                return new Plan(times, false);
            }
            int often = supply.timesFor(best);
            supply.take(best, often);
            times.put(best, often);
        }
    }
}
