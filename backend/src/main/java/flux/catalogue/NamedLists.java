package flux.catalogue;

import flux.platform.Ids;
import flux.platform.NameKey;
import flux.platform.SearchText;
import flux.platform.db.Table;
import flux.platform.db.Transaction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiConsumer;

/** Finds categories, units and tax rates by what they are called, and adds those that the branch lacks. */
public final class NamedLists {
    private record CategoryRow(
            UUID id, String name, String nameKey, String searchText, boolean archived, long version) {}

    private record UnitRow(
            UUID id,
            String name,
            String nameKey,
            String searchText,
            boolean fractional,
            boolean archived,
            long version) {}

    private record TaxRateRow(
            UUID id, String name, String searchText, BigDecimal percent, boolean archived, long version) {}

    private record Named(UUID id, String nameKey) {}

    private static final Table<CategoryRow> CATEGORIES = new Table<>("categories", CategoryRow.class);
    private static final Table<UnitRow> UNITS = new Table<>("units", UnitRow.class);
    private static final Table<TaxRateRow> TAX_RATES = new Table<>("tax_rates", TaxRateRow.class);

    private NamedLists() {}

    /** The ids of these categories, by the names given. */
    public static Map<String, UUID> ensureCategories(Transaction transaction, Collection<String> names) {
        var missing = new ArrayList<CategoryRow>();
        var ids = ensure(
                transaction,
                "categories",
                names,
                (id, name) -> missing.add(new CategoryRow(
                        id, name, NameKey.of(name), SearchText.ofName(name), false, transaction.lock())));
        CATEGORIES.insert(transaction, missing);
        return ids;
    }

    /** The same for units, each given with whether it is fractional. */
    public static Map<String, UUID> ensureUnits(Transaction transaction, Map<String, Boolean> units) {
        var missing = new ArrayList<UnitRow>();
        var ids = ensure(
                transaction,
                "units",
                units.keySet(),
                (id, name) -> missing.add(new UnitRow(
                        id,
                        name,
                        NameKey.of(name),
                        SearchText.ofName(name),
                        units.getOrDefault(name, false),
                        false,
                        transaction.lock())));
        UNITS.insert(transaction, missing);
        return ids;
    }

    static void ensureTaxRates(Transaction transaction, Collection<BigDecimal> percents) {
        var missing = new TreeSet<>(percents);
        transaction
                .list(BigDecimal.class, "select percent from tax_rates where location_id = :branch and not archived")
                .forEach(missing::remove);
        var rows = missing.stream().map(percent -> {
            var name = percent.toPlainString() + "%";
            return new TaxRateRow(Ids.next(), name, SearchText.ofName(name), percent, false, transaction.lock());
        });
        TAX_RATES.insert(transaction, rows.toList());
    }

    private static Map<String, UUID> ensure(
            Transaction transaction, String table, Collection<String> names, BiConsumer<UUID, String> add) {
        var known = new HashMap<String, UUID>();
        if (!names.isEmpty()) {
            transaction
                    .list(
                            Named.class,
                            "select id, name_key from " + table + " where location_id = :branch and not archived")
                    .forEach(row -> known.put(row.nameKey(), row.id()));
        }
        var ids = new HashMap<String, UUID>();
        for (var name : names) {
            ids.put(name, known.computeIfAbsent(NameKey.of(name), unknown -> {
                var id = Ids.next();
                add.accept(id, name);
                return id;
            }));
        }
        return ids;
    }
}
