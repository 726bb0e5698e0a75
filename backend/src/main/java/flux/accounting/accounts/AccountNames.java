package flux.accounting.accounts;

import static java.util.Objects.requireNonNullElse;

import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.protocol.Require;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that the Owner has named in a branch.
 *
 * @param xeroTaxRate what the shop's Xero calls the rate that adds no tax, since tax has lines of its own
 */
public record AccountNames(
        List<AccountName> accounts, @Nullable String xeroTaxRate) {
    private static final int MOST_ACCOUNTS = 500;

    public AccountNames {
        Require.size("accounts", accounts, MOST_ACCOUNTS);
        Require.name("xeroTaxRate", xeroTaxRate);
        var distinct = accounts.stream()
                .map(each -> List.of(each.account(), each.detailOrNone().toLowerCase(Locale.ROOT)))
                .distinct();
        Require.that(distinct.count() == accounts.size(), "accounts", "must not name one twice");
    }

    public static AccountNames current(Transaction transaction) {
        return transaction
                .find(AccountNames.class, "select * from account_names where location_id = :branch")
                .orElse(new AccountNames(List.of(), null));
    }

    public String nameOf(LedgerAccount account, String detail) {
        return given(account, detail, AccountName::name).orElse(account.defaultName());
    }

    public String codeOf(LedgerAccount account, String detail) {
        return given(account, detail, AccountName::code).orElse(account.defaultCode());
    }

    public String xeroTaxRateOrDefault() {
        return requireNonNullElse(xeroTaxRate, "Tax Exempt");
    }

    public void save(Transaction transaction) {
        transaction.execute("""
                insert into account_names values (:branch, ?, ?)
                on conflict (location_id) do update set accounts = excluded.accounts, xero_tax_rate = excluded.xero_tax_rate
                """, Json.toStored(accounts), xeroTaxRate);
    }

    Optional<AccountName> find(LedgerAccount account, String detail) {
        return accounts.stream().filter(each -> each.isOf(account, detail)).findFirst();
    }

    private Optional<String> given(
            LedgerAccount account, String detail, Function<AccountName, @Nullable String> field) {
        return find(account, detail).map(field).or(() -> find(account, "").map(field));
    }
}
