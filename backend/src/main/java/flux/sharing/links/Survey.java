package flux.sharing.links;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which rows of one register are the same thing, and which only the Owner can say so of. */
final class Survey {
    /** Bounds the memory. Whatever is met after this many different things is left as it is. */
    private static final int MOST_THINGS = 120_000;

    /** Bounds the pairs that one very common name can make. */
    private static final int MOST_SHARING_A_MARK = 100;

    private static final int INDEX_BITS = 20;

    record Pair(Thing one, Thing other) {}

    record Doubt(UUID one, UUID other, Resemblance resemblance) {}

    private final Map<UUID, Thing> byIdentity = new LinkedHashMap<>();
    private final Map<Marks, Thing> firstSeenWith = new HashMap<>();

    /**
     * Returns the identity that the row should have. One that is in no other branch, and is the very twin of something
     * met before, joins it at once: that is nearly every row of a shop that kept its catalogues alike by hand.
     */
    UUID take(int branch, UUID identity, boolean linked, List<UUID> apartFrom, @Nullable Marks marks) {
        var thing = byIdentity.get(identity);
        if (thing == null) {
            thing = new Thing(identity);
            thing.addRow(branch, marks, apartFrom);
            var twin = marks == null || linked || !apartFrom.isEmpty() ? null : firstSeenWith.get(marks);
            if (twin != null && twin.isSurely(thing)) {
                twin.absorb(thing);
                return twin.identity;
            }
            if (byIdentity.size() < MOST_THINGS) {
                byIdentity.put(identity, thing);
                if (marks != null) {
                    firstSeenWith.putIfAbsent(marks, thing);
                }
            }
        } else {
            thing.addRow(branch, marks, apartFrom);
        }
        return identity;
    }

    /** Joins each cluster whose members are all surely one another, and returns the new identity by the old. */
    Map<UUID, UUID> joinTheSure() {
        var clusters = new LinkedHashMap<Thing, List<Thing>>();
        pairs(Resemblance.STRONG).forEach(pair -> {
            var ours = clusters.computeIfAbsent(pair.one(), thing -> new ArrayList<>(List.of(thing)));
            if (!ours.contains(pair.other())) {
                var theirs = clusters.getOrDefault(pair.other(), List.of(pair.other()));
                ours.addAll(theirs);
                theirs.forEach(thing -> clusters.put(thing, ours));
            }
        });
        var moves = new HashMap<UUID, UUID>();
        clusters.forEach((thing, cluster) -> {
            if (thing.equals(cluster.get(0)) && isOneThing(cluster)) {
                join(cluster, moves);
            }
        });
        return moves;
    }

    /** The strongest resemblances first. */
    List<Doubt> doubts(int most) {
        var asked = new HashSet<Pair>();
        var doubts = new ArrayList<Doubt>();
        for (var kind : Resemblance.values()) {
            pairs(kind)
                    .filter(asked::add)
                    .limit(most - doubts.size())
                    .forEach(pair -> doubts.add(new Doubt(pair.one().identity, pair.other().identity, kind)));
        }
        return doubts;
    }

    private static boolean isOneThing(List<Thing> cluster) {
        return cluster.stream()
                .allMatch(one -> cluster.stream().allMatch(other -> one.equals(other) || one.isSurely(other)));
    }

    private void join(List<Thing> cluster, Map<UUID, UUID> moves) {
        var widest = Collections.max(cluster, Comparator.comparingInt(Thing::branchCount));
        for (var thing : cluster) {
            if (!thing.equals(widest)) {
                widest.absorb(thing);
                byIdentity.remove(thing.identity);
                moves.put(thing.identity, widest.identity);
            }
        }
    }

    /** Sorts each mark with its thing's index in its low bits, which takes a fraction of the memory of a map. */
    private Stream<Pair> pairs(Resemblance kind) {
        var things = List.copyOf(byIdentity.values());
        var sorted = IntStream.range(0, things.size())
                .boxed()
                .flatMapToLong(index -> things.get(index).marks(kind).map(mark -> (mark << INDEX_BITS) | index))
                .sorted()
                .toArray();
        IntFunction<Thing> thingAt = place -> things.get((int) (sorted[place] & ((1 << INDEX_BITS) - 1)));
        return IntStream.range(0, sorted.length)
                .boxed()
                .flatMap(place -> IntStream.range(place + 1, Math.min(sorted.length, place + MOST_SHARING_A_MARK))
                        .takeWhile(later -> sorted[later] >>> INDEX_BITS == sorted[place] >>> INDEX_BITS)
                        .mapToObj(later -> new Pair(thingAt.apply(place), thingAt.apply(later))))
                .filter(pair -> pair.one().mayJoin(pair.other()) && pair.one().resembles(kind, pair.other()));
    }
}
