package flux.protocol.offers.search;

import java.util.Arrays;
import java.util.HashMap;

/** What is still free: the units of each kind, and the uses of each deal. */
final class Supply {
    final int[] units;
    final int[] uses;

    Supply(int[] units, int[] uses) {
        this.units = units;
        this.uses = uses;
    }

    int unitsLeft() {
        return Arrays.stream(units).sum();
    }

    /** How often this way could be used. */
    int timesFor(Way way) {
        var needed = new HashMap<Integer, Integer>();
        way.picks().forEach(pick -> needed.merge(pick.kind(), 1, Integer::sum));
        return needed.entrySet().stream()
                .map(need -> units[need.getKey()] / need.getValue())
                .reduce(uses[way.deal().number()], Math::min);
    }

    /** Negative times give back. */
    void take(Way way, int times) {
        way.picks().forEach(pick -> units[pick.kind()] -= times);
        uses[way.deal().number()] -= times;
    }
}
