package flux.inventory.supply;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.catalogue.Items;
import flux.catalogue.MergedItems;
import flux.inventory.movements.Values;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import flux.protocol.changes.Item;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Edits by hand to what one item knows of one supplier. */
final class SupplierNotes {
    private record Note(
            UUID itemId,
            UUID supplierId,
            long version,
            @Nullable String code,
            @Nullable BigDecimal packSize,
            @Nullable BigDecimal unitCost,
            @Nullable Boolean preferred,
            boolean dropped,
            Instant saidAt,
            LocalDate businessDay) {}

    private record Audited(
            @Nullable String supplierName,
            @Nullable String supplierCode,
            @Nullable BigDecimal packSize,
            @Nullable BigDecimal unitCost,
            @Nullable Boolean preferred) {}

    private static final Table<Note> NOTES = new Table<>("supplier_notes", Note.class);

    private final Transaction transaction;
    private final Person by;
    private final Item item;
    private final UUID supplierId;
    private final String supplierName;
    private final Instant now;
    private final LocalDate today;

    SupplierNotes(Transaction transaction, Person by, UUID itemId, UUID supplierId) {
        var branch = Branches.lockForChange(transaction);
        this.transaction = transaction;
        this.by = by;
        this.supplierId = supplierId;
        item = MergedItems.survivorOf(transaction, Items.require(transaction, itemId));
        supplierName = nameOfSupplier(transaction, supplierId);
        now = Instant.now();
        today = branch.businessDay(now);
    }

    static String nameOfSupplier(Transaction transaction, UUID id) {
        return transaction
                .find(String.class, "select name from suppliers where location_id = :branch and id = ?", id)
                .orElseThrow(() -> Problem.notFound("supplier"));
    }

    /** Notes only what differs, so that the rest goes on following its receipt if that is corrected or reversed. */
    ItemSupplier set(ItemSupplierRoutes.ItemSupplierInput input) {
        var known = known();
        var before = known.orElse(new ItemSupplier(item.id(), supplierId, null, null, null, false, null, null));
        var code = requireNonNullElse(input.code(), "").strip();
        var size = requireNonNullElse(input.packSize(), BigDecimal.ONE);
        boolean samePack = size.compareTo(requireNonNullElse(before.packSize(), BigDecimal.ONE)) == 0;
        var cost = input.unitCost();
        boolean sameCost =
                samePack && cost != null && before.unitCost() != null && cost.compareTo(before.unitCost()) == 0;
        boolean preferred = Boolean.TRUE.equals(input.preferred());
        var note = new Note(
                item.id(),
                supplierId,
                transaction.lock(),
                code.equals(requireNonNullElse(before.code(), "")) ? null : code,
                samePack ? null : size,
                cost == null || sameCost ? null : Values.partOf(cost, BigDecimal.ONE, size),
                preferred == before.preferred() ? null : preferred,
                false,
                now,
                today);
        NOTES.insert(transaction, List.of(note));
        var after = known().orElseThrow();
        audit(known.orElse(null), after);
        return after;
    }

    void drop() {
        known().ifPresent(before -> {
            var note = new Note(item.id(), supplierId, transaction.lock(), null, null, null, null, true, now, today);
            NOTES.insert(transaction, List.of(note));
            audit(before, null);
        });
    }

    private Optional<ItemSupplier> known() {
        return ItemSuppliers.ofItem(transaction, item.id()).stream()
                .filter(each -> each.supplierId().equals(supplierId))
                .findFirst();
    }

    private void audit(@Nullable ItemSupplier before, @Nullable ItemSupplier after) {
        var label = item.name() + " · " + supplierName;
        AuditLog.write(transaction, AuditLog.change(by, "item", item.id(), label, audited(before), audited(after)));
    }

    private Audited audited(@Nullable ItemSupplier known) {
        return known == null
                ? new Audited(null, null, null, null, null)
                : new Audited(supplierName, known.code(), known.packSize(), known.unitCost(), known.preferred());
    }
}
