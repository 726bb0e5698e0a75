package flux.protocol.offers.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** For a group that is too large to search whole: frees a few uses at a time, and searches their units with some that no use has. */
final class Polishing {
    private static final int FREED_UNITS = 6;
    private static final int SPARE_UNITS = 3;

    private final Group group;
    private final Steps steps;
    private final Supply unused;
    private final Map<Way, Integer> times;

    private Polishing(Plan plan, Group group, Steps steps) {
        this.group = group;
        this.steps = steps;
        times = new LinkedHashMap<>(plan.times());
        unused = group.supply();
        times.forEach(unused::take);
    }

    static Plan polish(Plan plan, Group group, Steps steps) {
        var polishing = new Polishing(plan, group, steps);
        int fruitless = 0;
        for (int round = 0; fruitless < polishing.roundsToTryAll() && steps.take(Steps.TO_KEEP); round++) {
            fruitless = polishing.improve(round) ? 0 : fruitless + 1;
        }
        return new Plan(polishing.times, false);
    }

    private int roundsToTryAll() {
        return times.size() * times.size();
    }

    /** Each round starts at the next use, and once it has been through them all, takes uses that lie further apart. */
    private boolean improve(int round) {
        var ways = List.copyOf(times.keySet());
        int stride = 1 + round / ways.size();
        var window = new Supply(new int[unused.units.length], unused.uses.clone());
        var freed = new ArrayList<Way>();
        for (int turn = 0; turn < FREED_UNITS && window.unitsLeft() < FREED_UNITS; turn++) {
            var way = ways.get((round + turn * stride) % ways.size());
            if (Collections.frequency(freed, way) < times.getOrDefault(way, 0)) {
                freed.add(way);
                window.take(way, -1);
            }
        }
        addSpareUnits(window, round);

        var before = Plan.of(freed, false);
        var after = ExactSearch.beat(before, group.deals, window, steps);
        if (after.saving() <= before.saving()) {
            return false;
        }
        before.times().forEach((way, often) -> use(way, -often));
        after.times().forEach(this::use);
        return true;
    }

    private void addSpareUnits(Supply window, int round) {
        int wanted = SPARE_UNITS;
        for (int offset = 0; offset < unused.units.length && wanted > 0; offset++) {
            int kind = (round * SPARE_UNITS + offset) % unused.units.length;
            int taken = Math.min(wanted, unused.units[kind]);
            window.units[kind] += taken;
            wanted -= taken;
        }
    }

    private void use(Way way, int often) {
        unused.take(way, often);
        times.merge(way, often, (before, more) -> before + more == 0 ? null : before + more);
    }
}
