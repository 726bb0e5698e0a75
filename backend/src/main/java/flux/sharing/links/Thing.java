package flux.sharing.links;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the rows that share one identity. */
final class Thing {
    final UUID identity;
    private final BitSet branches = new BitSet();
    private final List<Marks> looks = new ArrayList<>(1);
    private List<UUID> apartFrom = List.of();

    Thing(UUID identity) {
        this.identity = identity;
    }

    /** An archived row has no {@code marks}: it takes up its branch, and proves nothing. */
    void addRow(int branch, @Nullable Marks marks, List<UUID> apart) {
        branches.set(branch);
        if (marks != null && !looks.contains(marks)) {
            looks.add(marks);
        }
        if (!apart.isEmpty()) {
            apartFrom =
                    Stream.concat(apartFrom.stream(), apart.stream()).distinct().toList();
        }
    }

    void absorb(Thing other) {
        other.branches.stream().forEach(branch -> addRow(branch, null, other.apartFrom));
        other.looks.stream().filter(marks -> !looks.contains(marks)).forEach(looks::add);
    }

    int branchCount() {
        return branches.cardinality();
    }

    LongStream marks(Resemblance kind) {
        return looks.stream()
                .flatMapToLong(marks -> LongStream.of(marks.of(kind)))
                .distinct();
    }

    boolean mayJoin(Thing other) {
        return !branches.intersects(other.branches)
                && !apartFrom.contains(other.identity)
                && !other.apartFrom.contains(identity);
    }

    boolean resembles(Resemblance kind, Thing other) {
        return looks.stream().anyMatch(ours -> other.looks.stream().anyMatch(theirs -> ours.share(kind, theirs)));
    }

    /** Every row with every other, since being like something that is like it is not enough. */
    boolean isSurely(Thing other) {
        return mayJoin(other)
                && resembles(Resemblance.STRONG, other)
                && looks.stream()
                        .allMatch(ours ->
                                other.looks.stream().allMatch(theirs -> ours.share(Resemblance.STRONG, theirs)));
    }
}
