package flux.sharing.links;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A {@link Likeness} as 64-bit hashes, so that a whole chain's catalogue fits in memory. */
@SuppressWarnings("EnumOrdinal")
final class Marks {
    private final long[][] byResemblance = new long[Resemblance.values().length][];

    Marks(Likeness likeness) {
        for (var kind : Resemblance.values()) {
            Collection<String> texts = kind == Resemblance.STRONG
                    ? likeness.sureMarks()
                    : likeness.hints().getOrDefault(kind, List.of());
            byResemblance[kind.ordinal()] =
                    texts.stream().mapToLong(Marks::hash).sorted().toArray();
        }
    }

    long[] of(Resemblance kind) {
        return byResemblance[kind.ordinal()];
    }

    boolean share(Resemblance kind, Marks other) {
        return LongStream.of(of(kind)).anyMatch(mark -> Arrays.binarySearch(other.of(kind), mark) >= 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Marks marks && Arrays.deepEquals(byResemblance, marks.byResemblance);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(byResemblance);
    }

    private static long hash(String text) {
        var digest = UUID.nameUUIDFromBytes(text.getBytes(UTF_8));
        return digest.getMostSignificantBits() ^ digest.getLeastSignificantBits();
    }
}
