package flux.sharing.links;

import flux.platform.NameKey;
import flux.platform.db.Transaction;
import flux.sharing.lists.Contact;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A table whose rows share an identity across branches. Make it a bean.
 *
 * @param subject names it in the API and the audit log
 * @param column holds the identity, where that is not the row's own id
 */
public record Register(String subject, String table, String column, Transaction.RowMapper<Likeness> likeness) {
    /** Suppliers and customers are known by their name, and by how they are reached. */
    public static Register ofContacts(String subject, String table) {
        return new Register(subject, table, "party_id", row -> {
            var contact = new Contact(
                    row.getObject("id", UUID.class),
                    row.getString("name"),
                    row.getString("phone"),
                    row.getString("email"),
                    "",
                    false,
                    null,
                    null,
                    null);
            var ways = contact.reachedBy().toList();
            return new Likeness(
                    contact.name(),
                    Stream.of(contact.phone(), contact.email())
                            .filter(way -> !way.isEmpty())
                            .toList(),
                    contact.sureMarks(),
                    Map.of(Resemblance.NAME, List.of(NameKey.of(contact.name())), Resemblance.CONTACT, ways));
        });
    }

    /** Takes the identities twice, so that each half can use an index. */
    String holdsAny() {
        return "(%1$s = any(?) or (%1$s is null and id = any(?)))".formatted(column);
    }

    String identity() {
        return "coalesce(" + column + ", id)";
    }
}
