package flux.catalogue.everywhere;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.branches.Branches;
import flux.catalogue.ItemTax;
import flux.catalogue.PriceBasis;
import flux.catalogue.Products;
import flux.catalogue.TaxGroupRows;
import flux.platform.Caller;
import flux.platform.NameKey;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.protocol.changes.Branch;
import flux.protocol.changes.Item;
import flux.protocol.changes.Pack;
import flux.protocol.changes.TaxGroup;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An item as each active branch has it, and where they differ from the branch that is looked from. */
public record ItemInBranches(UUID productId, List<ItemInBranch> branches) {
    /** With no {@code item} the branch lacks it. {@code differs} leaves out prices that are in another currency. */
    public record ItemInBranch(
            UUID locationId,
            String name,
            @Nullable Item item,
            @Nullable String category,
            @Nullable String unit,
            @Nullable String taxGroup,
            List<ItemField> differs) {}

    private record Seen(
            Branch branch,
            @Nullable Item item,
            @Nullable String category,
            @Nullable String unit,
            @Nullable TaxGroup taxGroup) {
        ItemTax tax() {
            return ItemTax.of(requireNonNull(item), taxGroup);
        }
    }

    public static ItemInBranches of(Database database, Caller.SignedIn user, UUID locationId, UUID itemId) {
        var productId = database.inBranch(user, locationId, here -> Products.require(here, itemId))
                .productId();
        var ours = database.inBranch(user, locationId, here -> see(here, productId));
        var all = everywhere(database, user, productId).stream()
                .map(seen -> new ItemInBranch(
                        seen.branch().id(),
                        seen.branch().name(),
                        seen.item(),
                        seen.category(),
                        seen.unit(),
                        seen.taxGroup() == null ? null : seen.taxGroup().name(),
                        Stream.of(ItemField.values())
                                .filter(field -> !agree(field, ours, seen))
                                .toList()));
        return new ItemInBranches(productId, all.toList());
    }

    /** The price and the tax that more branches have than have this one's, or else this one's. */
    public static ItemChange.Usual usual(Database database, Caller.SignedIn user, UUID locationId, UUID itemId) {
        var row = database.inBranch(user, locationId, here -> Products.require(here, itemId));
        var ours = database.inBranch(user, locationId, here -> see(here, row.productId()));
        var others = everywhere(database, user, row.productId()).stream()
                .filter(seen -> seen.item() != null
                        && seen.branch().currency().equals(ours.branch().currency()))
                .toList();
        var priced = commonest(ItemField.PRICE, ours, others);
        var pricedItem = requireNonNull(priced.item());
        return new ItemChange.Usual(
                new PriceBasis(priced.branch().pricesIncludeTax(), ours.branch())
                        .carry(pricedItem.price(), priced.tax()),
                commonest(ItemField.TAX_RATE, ours, others).tax());
    }

    private static Seen commonest(ItemField field, Seen ours, List<Seen> all) {
        ToLongFunction<Seen> following =
                one -> all.stream().filter(other -> agree(field, one, other)).count();
        return all.stream()
                .max(Comparator.comparingLong(following))
                .filter(most -> following.applyAsLong(most) > following.applyAsLong(ours))
                .orElse(ours);
    }

    private static List<Seen> everywhere(Database database, Caller.SignedIn user, UUID productId) {
        return Branches.of(database, user).stream()
                .filter(Branch::active)
                .map(branch -> database.inBranch(user, branch.id(), there -> see(there, productId)))
                .toList();
    }

    private static Seen see(Transaction transaction, UUID productId) {
        var branch = Branches.current(transaction);
        var row = Products.rowsOf(transaction, List.of(productId)).get(productId);
        if (row == null) {
            return new Seen(branch, null, null, null, null);
        }
        var item = row.item();
        return new Seen(
                branch,
                item,
                nameIn(transaction, "categories", item.categoryId()),
                nameIn(transaction, "units", item.unitId()),
                TaxGroupRows.find(transaction, item.taxGroupId()).orElse(null));
    }

    private static @Nullable String nameIn(Transaction transaction, String table, @Nullable UUID id) {
        var sql = "select name from " + table + " where location_id = :branch and id = ?";
        return id == null ? null : transaction.one(String.class, sql, id);
    }

    private static boolean agree(ItemField field, Seen ours, Seen theirs) {
        var our = ours.item();
        var their = theirs.item();
        if (our == null || their == null) {
            return true;
        }
        var basis = PriceBasis.between(ours.branch(), theirs.branch());
        BiPredicate<Pack, Pack> samePackPrice = (one, other) -> basis.isEmpty()
                || basis.get().agree(one.price(), other.price(), theirs.tax().onPackOf(other.size()));
        return switch (field) {
            case PRICE -> basis.isEmpty() || basis.get().agree(our.price(), their.price(), theirs.tax());
            case TAX_RATE -> ours.tax().isSameAs(theirs.tax());
            case CATEGORY -> sameName(ours.category(), theirs.category());
            case UNIT -> sameName(ours.unit(), theirs.unit());
            case PACKS ->
                our.packs().size() == their.packs().size()
                        && our.packs().stream()
                                .allMatch(pack -> their.packs().stream()
                                        .anyMatch(other -> samePack(pack, other) && samePackPrice.test(pack, other)));
            default -> field.agree(our, their);
        };
    }

    private static boolean samePack(Pack one, Pack other) {
        return one.size().compareTo(other.size()) == 0
                && one.name().equals(other.name())
                && Objects.equals(one.barcode(), other.barcode());
    }

    private static boolean sameName(@Nullable String one, @Nullable String other) {
        return NameKey.of(requireNonNullElse(one, "")).equals(NameKey.of(requireNonNullElse(other, "")));
    }
}
