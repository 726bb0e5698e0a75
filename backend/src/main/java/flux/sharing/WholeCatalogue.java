package flux.sharing;

import flux.branches.StartingCatalogue;
import flux.platform.Caller;
import flux.platform.db.Transaction;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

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
        fanOut.send(
                owner,
                fromLocationId,
                new Reach.Only(List.of(toLocationId)),
                (transaction, outgoing) -> inOrder(transaction, part -> part.sendToStart(transaction, outgoing)));
    }

    void send(Caller.SignedIn owner, UUID fromLocationId, List<UUID> toLocationIds, CataloguePart.Overwrite overwrite) {
        fanOut.send(
                owner,
                fromLocationId,
                new Reach.Only(toLocationIds),
                (transaction, outgoing) ->
                        inOrder(transaction, part -> part.sendAll(transaction, outgoing, overwrite)));
    }

    private void inOrder(Transaction transaction, Consumer<CataloguePart> sending) {
        transaction.lock();
        parts.stream().sorted(Comparator.comparing(CataloguePart::stage)).forEach(sending);
    }
}
