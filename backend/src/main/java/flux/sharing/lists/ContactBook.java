package flux.sharing.lists;

import flux.platform.NameKey;
import flux.platform.db.Rows;
import flux.platform.db.Transaction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One branch's suppliers or customers, with their identities. */
final class ContactBook {
    record Row(Contact contact, UUID identity, List<UUID> apartFrom, long version, boolean erased) {}

    private record Extras(UUID identity, List<UUID> apartFrom, long version, boolean erased) {}

    private final Transaction transaction;
    private final String table;
    private @Nullable Map<String, List<Row>> byName;

    ContactBook(Transaction transaction, String table) {
        this.transaction = transaction;
        this.table = table;
    }

    Map<UUID, Row> byIds(List<UUID> ids) {
        return where("id = any(?)", ids)
                .collect(Collectors.toMap(row -> row.contact().id(), row -> row));
    }

    Map<UUID, Row> byIdentities(List<UUID> identities) {
        return where("(party_id = any(?) or (party_id is null and id = any(?)))", identities, identities)
                .collect(Collectors.toMap(Row::identity, row -> row));
    }

    Map<String, Contact> byMemberCodes(List<String> codes) {
        var holders = new HashMap<String, Contact>();
        if (!codes.isEmpty()) {
            where("member_code = any(?)", codes)
                    .map(Row::contact)
                    .forEach(held -> holders.put(held.memberCode(), held));
        }
        return holders;
    }

    /** Among those that no other branch is known to have. */
    List<Row> namesakes(String name) {
        if (byName == null) {
            byName = where("not archived and not linked")
                    .collect(Collectors.groupingBy(
                            row -> NameKey.of(row.contact().name())));
        }
        return byName.getOrDefault(NameKey.of(name), List.of());
    }

    void markLinked(List<UUID> ids) {
        transaction.execute(
                "update " + table + " set linked = true where location_id = :branch and id = any(?) and not linked",
                ids);
    }

    void link(Map<UUID, UUID> identityById) {
        if (!identityById.isEmpty()) {
            transaction.execute("""
                    update %s own set party_id = links.party_id, linked = true
                    from unnest(?::uuid[], ?::uuid[]) links (id, party_id)
                    where location_id = :branch and own.id = links.id
                    """.formatted(table), identityById.keySet(), identityById.values());
        }
    }

    private Stream<Row> where(String condition, Object... parameters) {
        var contacts = Rows.mapper(Contact.class);
        var extras = Rows.mapper(Extras.class);
        var sql = "select *, coalesce(party_id, id) as identity, erased_at is not null as erased from "
                + Contact.rowsOf(table) + " where location_id = :branch and ";
        return transaction
                .list(
                        found -> {
                            var more = extras.map(found);
                            return new Row(
                                    contacts.map(found),
                                    more.identity(),
                                    more.apartFrom(),
                                    more.version(),
                                    more.erased());
                        },
                        sql + condition,
                        parameters)
                .stream();
    }
}
