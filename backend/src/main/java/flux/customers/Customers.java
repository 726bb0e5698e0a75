package flux.customers;

import flux.branches.Branches;
import flux.branches.MasterList;
import flux.platform.Person;
import flux.platform.Problem;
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
            select location_id, id, name, search_text, phone, email, address, credit_limit, no_credit_limit, credit_days,
                   archived, customer_group, exempt_from, balance, open_invoices, accounts.version
            from customers join accounts using (location_id, id)
            """;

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
    protected void saved(
            Transaction transaction, Person actor, CustomerEntity.@Nullable CustomerInput before, CustomerEntity row) {
        announce(transaction, List.of(row.id), Branches.current(transaction).money());
    }

    /** Gives these customers their groups and exemptions, where those differ from what is stored. */
    public static void classify(Transaction transaction, List<Contact> contacts) {
        transaction.execute(
                """
                update customers own set customer_group = given.customer_group, exempt_from = given.exempt_from
                from (select id, customer_group,
                             (select array_agg(name) from jsonb_array_elements_text(taxes) name) as exempt_from
                      from unnest(?::uuid[], ?::text[], ?::jsonb[]) sent (id, customer_group, taxes)) given
                where own.location_id = :branch and own.id = given.id
                  and (own.customer_group, own.exempt_from) is distinct from (given.customer_group, given.exempt_from)
                """,
                contacts.stream().map(Contact::id).toList(),
                contacts.stream().map(Contact::customerGroup).toList(),
                contacts.stream().map(Contact::exemptFrom).toList());
    }

    /** Gives each of these customers an account if they have none, and has devices fetch them again. */
    public static void announce(Transaction transaction, List<UUID> ids, Money money) {
        transaction.execute("""
                insert into accounts select :branch::uuid, id, ?::numeric, '[]', ?::bigint from unnest(?::uuid[]) id
                on conflict (location_id, id) do update set version = excluded.version
                """, money.zero(), transaction.lock(), ids);
    }
}
