package flux.accounting.accounts;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.Language;
import flux.protocol.access.Capability;
import flux.reports.exports.Exports;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/journal/accounts")
public class AccountRoutes {
    /** {@code name} and {@code code} are the Owner's, and the defaults are what is used without them. */
    public record ChartRow(
            LedgerAccount account,
            @Nullable String detail,
            String label,
            @Nullable String name,
            @Nullable String code,
            String defaultName,
            String defaultCode) {}

    public record ChartOfAccounts(List<ChartRow> accounts, String xeroTaxRate) {}

    private record Detail(LedgerAccount account, String detail) {}

    private static final String DETAILS = """
            select 'other_payments' as account, jsonb_array_elements_text(ways_to_pay) as detail
            from till_setups where location_id = :branch
            union
            select 'tax', tax ->> 'name' from tax_groups, jsonb_array_elements(taxes) tax
            where location_id = :branch and not archived
            union
            select 'branches', peer_name from transfers where location_id = :branch
            """;

    private final Access access;
    private final Database database;

    AccountRoutes(Access access, Database database) {
        this.access = access;
        this.database = database;
    }

    @GET
    @Needs(value = Capability.READ_JOURNAL, to = "Read the journal's accounts, with their names and codes")
    public ChartOfAccounts read(@RestPath UUID locationId, @RestQuery @Nullable Language language) {
        return access.inBranch(locationId, transaction -> {
            Exports.requireLeave(access.user(), Branches.current(transaction));
            return chartOf(transaction, JournalWords.in(language));
        });
    }

    @PUT
    @Needs(
            value = Capability.SET_POLICY,
            to = "Name the journal's accounts; any that is left out takes its default again")
    public AccountNames name(@RestPath UUID locationId, @RestQuery @Nullable Boolean everyBranch, AccountNames names) {
        save(locationId, names);
        if (requireNonNullElse(everyBranch, false)) {
            Branches.of(database, access.user()).forEach(branch -> save(branch.id(), names));
        }
        return names;
    }

    private void save(UUID locationId, AccountNames names) {
        access.inBranch(locationId, transaction -> {
            transaction.lock();
            var before = AccountNames.current(transaction);
            if (!before.equals(names)) {
                names.save(transaction);
                var label = Branches.current(transaction).name();
                AuditLog.write(
                        transaction,
                        AuditLog.change(access.user().person(), "account_names", locationId, label, before, names));
            }
            return names;
        });
    }

    private static ChartOfAccounts chartOf(Transaction transaction, JournalWords words) {
        var names = AccountNames.current(transaction);
        var listed = new TreeSet<>(
                Comparator.comparing(Detail::account).thenComparing(Detail::detail, String.CASE_INSENSITIVE_ORDER));
        Stream.of(LedgerAccount.values()).forEach(account -> listed.add(new Detail(account, "")));
        listed.addAll(transaction.list(Detail.class, DETAILS));
        names.accounts().forEach(named -> listed.add(new Detail(named.account(), named.detailOrNone())));
        return new ChartOfAccounts(
                listed.stream().map(each -> rowOf(each, names, words)).toList(), names.xeroTaxRateOrDefault());
    }

    private static ChartRow rowOf(Detail listed, AccountNames names, JournalWords words) {
        var account = listed.account();
        var given = names.find(account, listed.detail());
        boolean isWhole = listed.detail().isEmpty();
        return new ChartRow(
                account,
                isWhole ? null : listed.detail(),
                words.label(account, listed.detail()),
                given.map(AccountName::name).orElse(null),
                given.map(AccountName::code).orElse(null),
                isWhole ? account.defaultName() : names.nameOf(account, ""),
                isWhole ? account.defaultCode() : names.codeOf(account, ""));
    }
}
