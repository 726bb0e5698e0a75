package flux.sharing;

import flux.branches.StartingCatalogue;
import flux.platform.Caller;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/** Sends a branch's categories, units, tax rates and groups, items and suppliers to others. Stock and customers stay. */
@Singleton
public class WholeCatalogue implements StartingCatalogue {
    private final FanOut fanOut;
    private final Instance<CataloguePart> parts;

    WholeCatalogue(FanOut fanOut, Instance<CataloguePart> parts) {
        this.fanOut = fanOut;
        this.parts = parts;
    }

    @Override
    public void give(Caller.SignedIn owner, UUID fromLocationId, UUID toLocationId) {
        send(owner, fromLocationId, List.of(toLocationId), new CataloguePart.Overwrite(false, false));
    }

    void send(Caller.SignedIn owner, UUID fromLocationId, List<UUID> toLocationIds, CataloguePart.Overwrite overwrite) {
        fanOut.send(owner, fromLocationId, new Reach.Only(toLocationIds), (transaction, outgoing) -> {
            transaction.lock();
            parts.stream()
                    .sorted(Comparator.comparing(CataloguePart::stage))
                    .forEach(part -> part.sendAll(transaction, outgoing, overwrite));
        });
    }
}
