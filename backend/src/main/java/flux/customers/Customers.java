package flux.customers;

import flux.branches.Branches;
import flux.branches.MasterList;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.SearchText;
import flux.platform.db.Transaction;
import flux.platform.feed.Feed;
import flux.protocol.changes.ChangeKind;
import flux.protocol.changes.Customer;
import flux.protocol.money.Money;
import flux.sharing.lists.Contact;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Customers extends MasterList<CustomerEntity, CustomerEntity.CustomerInput, CustomerEntity.CustomerInput> {
    /** Customers with their balances. The account's version is the one that devices follow. */
    public static final String WITH_ACCOUNTS = """
            select location_id, id, name, search_text, member_code, erased_at, phone, email, address, credit_limit, no_credit_limit, credit_days,
                   archived, customer_group, exempt_from, balance, open_invoices, accounts.version
            from customers join accounts using (location_id, id)
            """;

    /** Takes a search's patterns, its phone patterns, and the member card that it may be. */
    static final String FINDS = "(" + SearchText.FINDS_CONTACT + " or member_code = ?)";

    @Produces
    static Feed feed() {
        return Feed.ofRows(ChangeKind.CUSTOMER, WITH_ACCOUNTS + "where location_id = :branch");
    }

    public static Customer withAccount(Transaction transaction, UUID id) {
        return transaction
                .find(Customer.class, WITH_ACCOUNTS + "where location_id = :branch and id = ?", id)
                .orElseThrow(() -> Problem.notFound("customer"));
    }

    @Override
    protected String thing() {
        return "customer";
    }

    @Override
    protected CustomerEntity blank() {
        return new CustomerEntity();
    }

    @Override
    protected void check(Transaction transaction, CustomerEntity row) {
        if (row.erasedAt != null) {
            throw Problem.conflict("erased", "id", "This customer was erased, and cannot be changed.");
        }
        var holder = "select name from customers where location_id = :branch and member_code = ? and id <> ?";
        if (row.memberCode != null) {
            transaction.find(String.class, holder, row.memberCode, row.id).ifPresent(name -> {
                throw Problem.conflict("member_code_taken", "memberCode", name + " already has this member card.");
            });
        }
    }

    @Override
    protected void saved(
            Transaction transaction, Person actor, CustomerEntity.@Nullable CustomerInput before, CustomerEntity row) {
        announce(transaction, List.of(row.id), Branches.current(transaction).money());
    }

    /** Gives these customers their groups, exemptions and member cards, where those differ from what is stored. */
    public static void classify(Transaction transaction, List<Contact> contacts) {
        transaction.execute(
                """
                update customers own set customer_group = given.customer_group, exempt_from = given.exempt_from,
                    member_code = given.member_code
                from (select id, customer_group, member_code,
                             (select array_agg(name) from jsonb_array_elements_text(taxes) name) as exempt_from
                      from unnest(?::uuid[], ?::text[], ?::jsonb[], ?::text[]) sent (id, customer_group, taxes, member_code)) given
                where own.location_id = :branch and own.id = given.id
                  and (own.customer_group, own.exempt_from, own.member_code)
                      is distinct from (given.customer_group, given.exempt_from, given.member_code)
                """,
                contacts.stream().map(Contact::id).toList(),
                contacts.stream().map(Contact::customerGroup).toList(),
                contacts.stream().map(Contact::exemptFrom).toList(),
                contacts.stream().map(Contact::memberCode).toList());
    }

    /** Gives each of these customers an account if they have none, and has devices fetch them again. */
    public static void announce(Transaction transaction, List<UUID> ids, Money money) {
        transaction.execute("""
                insert into accounts select :branch::uuid, id, ?::numeric, '[]', ?::bigint from unnest(?::uuid[]) id
                on conflict (location_id, id) do update set version = excluded.version
                """, money.zero(), transaction.lock(), ids);
    }
}
