package flux.erasure;

import flux.customers.Customers;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.protocol.changes.Branch;
import flux.protocol.changes.Customer;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A customer in one branch.
 *
 * @param ids theirs, and any that a till gave them before a manager matched its work to them
 * @param words every name and contact that they have had here
 */
record Presence(Customer customer, Set<UUID> ids, List<String> words) {
    static Optional<Presence> of(Transaction transaction, UUID identity) {
        var sql = "select id from customers where location_id = :branch and coalesce(party_id, id) = ?";
        return transaction.find(UUID.class, sql, identity).map(id -> read(transaction, id));
    }

    private static Presence read(Transaction transaction, UUID id) {
        var ids = new HashSet<>(transaction.list(UUID.class, """
                select (correction ->> 'from')::uuid from reviews, jsonb_array_elements(corrections) correction
                where location_id = :branch and correction ->> 'to' = ?
                  and not exists (select from customers where location_id = :branch and id = (correction ->> 'from')::uuid)
                """, id.toString()));
        ids.add(id);
        var customer = Customers.withAccount(transaction, id);
        var audited = transaction.list(String.class, """
                select details::text from audit_log
                where location_id = :branch and subject_id = any(?) and details is not null
                  and kind in ('customer.add', 'customer.create', 'customer.change')
                """, ids);
        var words = Stream.concat(audited.stream().map(Json::parse), Stream.of(Json.tree(customer)))
                .flatMap(details -> Stream.concat(Stream.of("name"), Nameless.CONTACTS.stream())
                        .flatMap(field -> details.findValuesAsText(field).stream()));
        return new Presence(customer, ids, words.toList());
    }

    /** A shop may keep the name of whoever owes it money or is owed some, and needs it. */
    void requireSettled(Branch branch) {
        if (customer.erasedAt() == null && customer.balance().signum() != 0) {
            throw Problem.conflict(
                    "account_not_settled",
                    "id",
                    "Their account at " + branch.name() + " has a balance of "
                            + customer.balance().toPlainString() + ". Settle it first.");
        }
    }
}
