package flux.inventory.owed;

import static java.math.BigDecimal.ZERO;

import flux.branches.Branches;
import flux.platform.db.Transaction;
import flux.protocol.changes.Supplier;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What the shop owes each supplier: always the sum of the ledger, and never stored. */
public final class Balances {
    private record Balance(UUID supplierId, BigDecimal amount) {}

    private Balances() {}

    /** Gives each of these suppliers its balance. */
    public static UnaryOperator<Supplier> of(Transaction transaction, List<Supplier> suppliers) {
        var money = Branches.current(transaction).money();
        var sums = transaction
                .list(Balance.class, """
                select supplier_id, sum(amount) as amount from supplier_entries
                where location_id = :branch and supplier_id = any(?) group by supplier_id
                """, suppliers.stream().map(Supplier::id).toList())
                .stream()
                .collect(Collectors.toMap(Balance::supplierId, Balance::amount));
        return supplier -> supplier.owed(money.round(sums.getOrDefault(supplier.id(), ZERO)));
    }
}
