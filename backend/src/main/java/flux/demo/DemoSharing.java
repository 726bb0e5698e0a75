package flux.demo;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import flux.branches.Branches;
import flux.catalogue.Items;
import flux.catalogue.Products;
import flux.platform.Caller;
import flux.platform.Ids;
import flux.platform.db.Database;
import flux.protocol.changes.Item;
import flux.sharing.links.Linker;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;

/** Links the demo's branches, and leaves one price of a branch's own and one pair for the Owner to settle. */
@Singleton
class DemoSharing {
    private final Database database;
    private final Linker linker;

    DemoSharing(Database database, Linker linker) {
        this.database = database;
        this.linker = linker;
    }

    void link(Caller.SignedIn owner, List<UUID> branchIds) {
        add(owner, branchIds.get(0), "HS-2", "4.50");
        add(owner, branchIds.get(1), "RV-1", "4.75");
        database.inBranch(owner, branchIds.get(2), transaction -> {
            Branches.lockForChange(transaction);
            var item = Products.where(transaction, "name = ?", "Butter croissant")
                    .get(0)
                    .item();
            var price = requireNonNull(item.price()).add(new BigDecimal("0.20"));
            return Items.saveOne(transaction, owner.person(), item, item.priced(price, item.taxRate()));
        });
        linker.search();
    }

    private void add(Caller.SignedIn owner, UUID branchId, String sku, String price) {
        var item = new Item(
                Ids.next(),
                sku,
                "Local honey 340 g",
                new BigDecimal(price),
                ZERO,
                null,
                null,
                List.of(),
                List.of(),
                false,
                false);
        database.inBranch(owner, branchId, transaction -> Items.saveOne(transaction, owner.person(), null, item));
    }
}
