package flux.sharing.lists;

import flux.branches.ContactDetails;
import flux.platform.NameKey;
import flux.protocol.Folding;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What branches share of a supplier or a customer, who alone has a group, exemptions and a member card. Balances, credit limits and credit days are each branch's own. */
public record Contact(
        UUID id,
        String name,
        String phone,
        String email,
        String address,
        boolean archived,
        @Nullable String customerGroup,
        @Nullable List<String> exemptFrom,
        @Nullable String memberCode) {
    static final List<String> SHARED_FIELDS =
            List.of("name", "phone", "email", "address", "archived", "customerGroup", "exemptFrom", "memberCode");

    /** SQL for either table, with every column that this has. */
    public static String rowsOf(String table) {
        return table.equals("suppliers")
                ? "(select *, null as customer_group, null as exempt_from, null as member_code, null as erased_at from suppliers) suppliers"
                : table;
    }

    /** Two contacts are surely one if they share any of these: their name with a phone, or with an email. */
    public Set<String> sureMarks() {
        return reachedBy().map(way -> NameKey.of(name) + "\n" + way).collect(Collectors.toSet());
    }

    public Stream<String> reachedBy() {
        return Stream.of(Folding.of(phone).replaceAll("[^0-9]", ""), email.toLowerCase(Locale.ROOT))
                .filter(way -> !way.isEmpty());
    }

    boolean isToldApartFrom(Contact other) {
        return reachedBy().findAny().isPresent()
                && other.reachedBy().findAny().isPresent()
                && reachedBy().noneMatch(other.reachedBy().toList()::contains);
    }

    public String searchText() {
        return ContactDetails.searchText(name, phone);
    }

    Contact withId(UUID newId) {
        return new Contact(newId, name, phone, email, address, archived, customerGroup, exemptFrom, memberCode);
    }

    Contact withMemberCode(@Nullable String code) {
        return new Contact(id, name, phone, email, address, archived, customerGroup, exemptFrom, code);
    }
}
