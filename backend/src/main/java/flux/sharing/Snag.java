package flux.sharing;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What could not be done in a branch.
 *
 * @param entry its place in the parcel
 * @param code is stable, and the app words it
 * @param name of the thing that was to change
 * @param other the thing in that branch that stood in the way
 * @param doubt the two that the Owner is to call the same or different, if that is what stood in the way
 */
public record Snag(
        int entry,
        String code,
        String name,
        @Nullable String other,
        @Nullable SnagDoubt doubt) {
    /** Two identities. */
    public record SnagDoubt(UUID one, UUID other) {}
}
