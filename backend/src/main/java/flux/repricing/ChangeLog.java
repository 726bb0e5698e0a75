package flux.repricing;

import flux.audit.AuditLog;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.protocol.changes.Item;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A change has one entry in the audit log, however many items it takes. */
final class ChangeLog {
    private static final int NAMES = 3;

    private record PriceDetails(
            @Nullable BigDecimal price,
            @Nullable BigDecimal percent,
            @Nullable BigDecimal priceBy,
            @Nullable BigDecimal ending) {}

    private ChangeLog() {}

    static void write(Transaction transaction, Person actor, String kind, ItemChange change, List<Item> items) {
        var details = Json.tree(change.edit()).put("itemCount", items.size());
        var price = change.edit().price();
        if (price != null) {
            details.remove("price");
            details.setAll(Json.tree(new PriceDetails(price.to(), price.percent(), price.amount(), price.ending())));
        }
        if (change.startsAt() != null) {
            details.put("startsAt", change.startsAt().toString());
        }
        var subject = items.size() == 1 ? items.get(0).id() : null;
        AuditLog.write(transaction, AuditLog.entry(actor, kind, subject, labelOf(items), details));
    }

    static String labelOf(List<Item> items) {
        var names = items.stream().limit(NAMES).map(Item::name).collect(Collectors.joining(", "));
        return items.size() > NAMES ? names + "…" : names;
    }
}
