package flux.inventory.transfers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.catalogue.ItemTax;
import flux.catalogue.Items;
import flux.catalogue.PriceBasis;
import flux.catalogue.TaxGroupRows;
import flux.protocol.changes.Item;
import flux.protocol.changes.Transfer;
import flux.protocol.operations.TransferReceive;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Operation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds out which of this branch's items a transfer brings. Two different things are never joined unasked. */
final class ArrivingItems {
    /** The item that the units go to, which is to be made if it {@code isNew}. */
    record Match(Item item, boolean isNew) {}

    private final Books books;
    private final CatalogueBook catalogue;
    private final Operation<TransferReceive> receipt;
    private final Transfer transfer;
    private final Findings findings;
    private final Map<UUID, Match> byTheirId = new HashMap<>();
    private final Set<String> newSkus = new HashSet<>();
    private @Nullable Map<UUID, UUID> earlierMatches;

    ArrivingItems(Books books, Operation<TransferReceive> receipt, Transfer transfer, Findings findings) {
        this.books = books;
        this.catalogue = CatalogueBook.of(books);
        this.receipt = receipt;
        this.transfer = transfer;
        this.findings = findings;
        transfer.lines().forEach(line -> catalogue.wantLookalikesOf(line.item(), line.productId()));
        receipt.body().lines().stream()
                .map(TransferReceive.ReceivedLine::itemId)
                .filter(Objects::nonNull)
                .forEach(catalogue::want);
    }

    Match of(TransferReceive.ReceivedLine received) {
        var line = transfer.lines().get(received.line() - 1);
        var theirs = line.item();
        if (received.itemId() != null) {
            var chosen = catalogue.find(received.itemId());
            if (chosen.isEmpty()) {
                findings.blocked(ReasonCode.UNKNOWN_ITEM.with(theirs.name()));
            }
            return new Match(chosen.orElse(theirs), false);
        }
        return byTheirId.computeIfAbsent(
                theirs.id(), id -> received.newSku() != null ? made(line, received.newSku()) : found(line));
    }

    private Match found(Transfer.TransferLine line) {
        var theirs = line.item();
        var ours = catalogue.findSameAs(theirs, line.productId()).or(() -> matchedBefore(theirs));
        if (ours.isPresent()) {
            return new Match(ours.get(), false);
        }
        catalogue
                .findBySku(theirs.sku())
                .ifPresent(
                        other -> findings.needsReview(ReasonCode.OTHER_ITEM_HAS_SKU.with(theirs.name(), other.name())));
        return made(line, theirs.sku());
    }

    private Optional<Item> matchedBefore(Item theirs) {
        if (earlierMatches == null) {
            var theirIds =
                    transfer.lines().stream().map(line -> line.item().id()).toList();
            earlierMatches = TransferBook.of(books).matches(transfer.peerId(), theirIds);
        }
        return Optional.ofNullable(earlierMatches.get(theirs.id()))
                .flatMap(catalogue::find)
                .map(catalogue::survivorOf)
                .filter(item -> !item.archived());
    }

    private Match made(Transfer.TransferLine line, String wantedSku) {
        var theirs = line.item();
        var sku = wantedSku.strip();
        for (int suffix = 2; catalogue.findBySku(sku).isPresent() || !newSkus.add(Items.skuKey(sku)); suffix++) {
            sku = wantedSku.strip() + "-" + suffix;
        }
        // The same id again after a restore, so that later sales of it still find it.
        var id = UUID.nameUUIDFromBytes((receipt.id() + Items.skuKey(theirs.sku())).getBytes(UTF_8));
        catalogue.want(id);
        var branch = books.branch();
        boolean included = requireNonNullElse(transfer.pricesIncludeTax(), branch.pricesIncludeTax());
        var group = Optional.ofNullable(line.taxGroup())
                .map(named ->
                        TaxGroupRows.named(books.transaction(), named.name()).orElse(named));
        var priced = new PriceBasis(included, branch).carry(theirs, ItemTax.of(theirs, group.orElse(null)));
        return new Match(priced.copy(id, null, null).withSku(sku), true);
    }
}
