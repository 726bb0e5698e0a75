package flux.branches;

import flux.audit.AuditLog;
import flux.platform.Caller;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.db.Database;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.platform.json.Patch;
import flux.protocol.access.Role;
import flux.protocol.changes.Branch;
import flux.protocol.policy.Policy;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads and writes branches. */
public final class Branches {
    /** What one branch may know of another. */
    public record BranchName(UUID id, String name, String currency, boolean active) {}

    private Branches() {}

    public static Policy changePolicy(Transaction transaction, Person actor, Patch<Policy> patch) {
        announceSetup(transaction, List.of(transaction.locationId()));
        var branch = current(transaction);
        var policy = patch.refusingUnknownFields().over(branch.policy());
        transaction.execute("update branches set policy = ? where id = :branch", policy);
        AuditLog.write(
                transaction,
                AuditLog.change(actor, "policy", transaction.locationId(), branch.name(), branch.policy(), policy));
        return policy;
    }

    public static Branch current(Transaction transaction) {
        return transaction
                .find(Branch.class, "select * from branches where id = :branch")
                .orElseThrow(() -> Problem.notFound("branch"));
    }

    /** Locks the branch for a change to its master data, which a deactivated branch does not take. */
    public static Branch lockForChange(Transaction transaction) {
        transaction.lock();
        var branch = current(transaction);
        if (!branch.active()) {
            throw new Problem(409, "branch_inactive", "This branch has been deactivated.");
        }
        return branch;
    }

    /** The branches that a user may enter, by name. */
    public static List<Branch> of(Database database, Caller.SignedIn user) {
        var all = user.role() == Role.SUPER_ADMIN;
        return database.atGate(transaction -> transaction.list(
                Branch.class,
                "select * from branches where ? or id = any(?) order by name, id",
                all,
                user.locationIds()));
    }

    public static Policy policyOf(Transaction transaction, UUID locationId) {
        record Row(Policy policy) {}
        return transaction
                .one(Row.class, "select policy from branches where id = ?", locationId)
                .policy();
    }

    public static List<UUID> allIds(Transaction transaction) {
        return transaction.list(UUID.class, "select id from branches");
    }

    /** The cash step before the present one, which a till that has been offline may still use. */
    public static @Nullable BigDecimal formerCashStep(Transaction transaction) {
        return transaction
                .find(
                        BigDecimal.class,
                        "select former_cash_step from branches where id = :branch and former_cash_step is not null")
                .orElse(null);
    }

    /** Locks these branches and has their devices fetch settings and staff again. */
    public static void announceSetup(Transaction transaction, Collection<UUID> locationIds) {
        transaction.lock(locationIds);
        transaction.execute("update branch_locks set setup_version = version where location_id = any(?)", locationIds);
    }

    /** Opens the branch that the transaction is scoped to. */
    public static Branch open(Transaction transaction, Person owner, BranchInput input) {
        announceSetup(transaction, allIds(transaction));
        var branch = input.toBranch(transaction.locationId(), Policy.DEFAULT);
        save(transaction, branch);
        transaction.execute("insert into branch_locks (location_id) values (:branch)");
        AuditLog.write(transaction, AuditLog.change(owner, "branch", branch.id(), branch.name(), null, branch));
        return branch;
    }

    static void save(Transaction transaction, Branch branch) {
        var taken = transaction.find(
                UUID.class, "select id from branches where lower(code) = lower(?) and id <> :branch", branch.code());
        if (taken.isPresent()) {
            throw Problem.conflict("code_taken", "code", "Another branch has the code " + branch.code() + ".");
        }
        transaction.execute(
                """
                insert into branches as old (id, code, name, currency, currency_digits, time_zone, prices_include_tax,
                    active, cash_step, receipt_header, receipt_footer, tax_number, scale_layouts, policy)
                values (:branch, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (id) do update set
                    code = excluded.code, name = excluded.name, currency = excluded.currency,
                    currency_digits = excluded.currency_digits, time_zone = excluded.time_zone,
                    prices_include_tax = excluded.prices_include_tax, active = excluded.active,
                    former_cash_step = case when old.cash_step is distinct from excluded.cash_step
                                            then old.cash_step else old.former_cash_step end,
                    cash_step = excluded.cash_step, receipt_header = excluded.receipt_header,
                    receipt_footer = excluded.receipt_footer, tax_number = excluded.tax_number,
                    scale_layouts = excluded.scale_layouts, policy = excluded.policy
                """,
                branch.code(),
                branch.name(),
                branch.currency(),
                branch.currencyDigits(),
                branch.timeZone(),
                branch.pricesIncludeTax(),
                branch.active(),
                branch.cashStep(),
                branch.receiptHeader(),
                branch.receiptFooter(),
                branch.taxNumber(),
                Json.toStored(branch.scaleLayouts()),
                branch.policy());
        transaction.execute("""
                insert into branch_names values (:branch, ?, ?, ?)
                on conflict (id) do update set name = excluded.name, currency = excluded.currency, active = excluded.active
                """, branch.name(), branch.currency(), branch.active());
    }
}
