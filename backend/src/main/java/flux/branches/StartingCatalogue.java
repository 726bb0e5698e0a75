package flux.branches;

import flux.platform.Caller;
import java.util.UUID;

/** Gives a new branch another's catalogue. It is an interface because catalogues lie above branches. */
public interface StartingCatalogue {
    void give(Caller.SignedIn owner, UUID fromLocationId, UUID toLocationId);
}
