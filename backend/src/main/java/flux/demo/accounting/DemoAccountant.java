package flux.demo.accounting;

import flux.accounting.accounts.AccountName;
import flux.accounting.accounts.AccountNames;
import flux.accounting.accounts.LedgerAccount;
import flux.accounting.entries.Handovers;
import flux.accounting.entries.Period;
import flux.platform.Caller;
import flux.platform.db.Database;
import flux.platform.db.Installation;
import flux.platform.http.Days;
import flux.protocol.changes.Branch;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** An accountant who keeps the demo's books in Xero, and has been given everything before last month. */
@Singleton
public class DemoAccountant {
    private static final AccountNames CODES = new AccountNames(
            List.of(
                    new AccountName(LedgerAccount.SALES, null, null, "200"),
                    new AccountName(LedgerAccount.RETURNS, null, null, "200"),
                    new AccountName(LedgerAccount.COST_OF_SALES, null, null, "310"),
                    new AccountName(LedgerAccount.STOCK, null, null, "631"),
                    new AccountName(LedgerAccount.TAX, null, null, "821")),
            "No VAT");

    private final Database database;
    private final Installation installation;

    DemoAccountant(Database database, Installation installation) {
        this.database = database;
        this.installation = installation;
    }

    public void engage(Caller.SignedIn owner, Branch branch) {
        var today = branch.businessDay(Instant.now());
        var lastDay = today.withDayOfMonth(1).minusMonths(1).minusDays(1);
        var period = Period.of(new Days.Range(lastDay.minusMonths(1).withDayOfMonth(1), lastDay), today, false);
        database.inBranch(owner, branch.id(), transaction -> {
            CODES.save(transaction);
            Handovers.record(
                    transaction, Handovers.read(transaction, branch, period), owner.person(), installation.epoch());
            return period;
        });
    }
}
