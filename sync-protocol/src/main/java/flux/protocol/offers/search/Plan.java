package flux.protocol.offers.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many times each way is used. It is {@code proven} if no plan saves more. */
record Plan(Map<Way, Integer> times, boolean proven) {
    static Plan of(List<Way> uses, boolean proven) {
        var times = new LinkedHashMap<Way, Integer>();
        uses.forEach(way -> times.merge(way, 1, Integer::sum));
        return new Plan(times, proven);
    }

    long saving() {
        return times.entrySet().stream()
                .mapToLong(used -> used.getKey().saving() * used.getValue())
                .sum();
    }
}
