package flux.sharing;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The branches that a change is sent to. */
public sealed interface Reach {
    /** Every other active branch. */
    record Everywhere() implements Reach {}

    /** These alone. One may be the branch where the change is made, which then takes it in parcels like any other. */
    record Only(Collection<UUID> locationIds) implements Reach {}

    Reach NOWHERE = new Only(List.of());
    Reach EVERYWHERE = new Everywhere();

    /** What {@code ?everyBranch=} asks for. */
    static Reach of(@Nullable Boolean everyBranch) {
        return requireNonNullElse(everyBranch, false) ? EVERYWHERE : NOWHERE;
    }
}
