package flux.identity;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.protocol.Language;
import flux.protocol.Require;
import flux.protocol.access.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes accounts. A write reaches the rosters of every till that the user may unlock. */
public final class Accounts {
    private static final int MOST_BRANCHES = 1_000;

    private Accounts() {}

    /** Those of these users who work at the transaction's branch, as every Owner does. */
    public static List<Account> atThisBranch(Transaction transaction, Collection<UUID> ids) {
        return transaction.list(
                Account.class,
                "select * from users where id = any(?) and (role = 'super_admin' or :branch = any(location_ids))",
                ids);
    }

    public static boolean exist(Transaction transaction) {
        return transaction.one(Boolean.class, "select exists (select from users)");
    }

    public static Account add(Transaction transaction, Person actor, Account account) {
        Branches.announceSetup(transaction, reach(transaction, account, account));
        int added = transaction.execute(
                "insert into users values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing",
                account.id(),
                account.username(),
                account.displayName(),
                account.role(),
                account.locationIds(),
                account.active(),
                account.language(),
                account.passwordHash(),
                Json.toStored(account.pinKeys()),
                account.generation());
        if (added == 0) {
            throw Problem.conflict(
                    "username_taken", "username", "Somebody already has the username " + account.username() + ".");
        }
        AuditLog.write(
                transaction,
                AuditLog.change(actor, "user", account.id(), account.displayName(), null, Audited.of(account)));
        return account;
    }

    public static Optional<Account> byId(Transaction transaction, UUID id) {
        return transaction.find(Account.class, "select * from users where id = ?", id);
    }

    public static Optional<Account> byUsername(Transaction transaction, String username) {
        return transaction.find(Account.class, "select * from users where username = ?", normalise(username));
    }

    /** Applies the edit to the account as it stands once everything is locked. */
    public static Account change(Transaction transaction, Person actor, Account seen, UnaryOperator<Account> edit) {
        Branches.announceSetup(transaction, reach(transaction, seen, edit.apply(seen)));
        var owners = transaction.list(
                UUID.class, "select id from users where role = 'super_admin' and active order by id for update");
        var before = transaction
                .find(Account.class, "select * from users where id = ? for update", seen.id())
                .orElseThrow(() -> Problem.forbidden("A manager may change only the cashiers of their own branch."));
        var after = edit.apply(before);
        if (owners.equals(List.of(before.id())) && !(after.active() && after.role() == Role.SUPER_ADMIN)) {
            throw new Problem(409, "last_owner", "The last active Owner cannot be disabled or given another role.");
        }
        transaction.execute(
                """
                update users
                set display_name = ?, role = ?, location_ids = ?, active = ?, language = ?, password_hash = ?,
                    pin_keys = ?, generation = ?
                where id = ?
                """,
                after.displayName(),
                after.role(),
                after.locationIds(),
                after.active(),
                after.language(),
                after.passwordHash(),
                Json.toStored(after.pinKeys()),
                after.generation(),
                after.id());
        audit(transaction, actor, before, after);
        return after;
    }

    public static String normalise(String username) {
        return username.strip().toLowerCase(Locale.ROOT);
    }

    public static List<UUID> branchesFor(Role role, @Nullable List<UUID> given) {
        Require.size("locationIds", given, MOST_BRANCHES);
        var ids = given == null ? List.<UUID>of() : given.stream().distinct().toList();
        if (role == Role.SUPER_ADMIN) {
            return List.of();
        }
        Require.that(!ids.isEmpty(), "locationIds", "must name a branch");
        Require.that(
                role == Role.AUDITOR || ids.size() == 1,
                "locationIds",
                "must name one branch for a manager or a cashier");
        return ids;
    }

    private static Collection<UUID> reach(Transaction transaction, Account before, Account after) {
        if (before.role() == Role.SUPER_ADMIN || after.role() == Role.SUPER_ADMIN) {
            var all = new HashSet<>(Branches.allIds(transaction));
            all.addAll(after.locationIds());
            return all;
        }
        return Stream.concat(before.locationIds().stream(), after.locationIds().stream())
                .toList();
    }

    private static void audit(Transaction transaction, Person actor, Account before, Account after) {
        var entries = new ArrayList<AuditLog.AuditEntry>();
        if (!Audited.of(before).equals(Audited.of(after))) {
            entries.add(AuditLog.change(
                    actor, "user", after.id(), after.displayName(), Audited.of(before), Audited.of(after)));
        }
        if (!before.passwordHash().equals(after.passwordHash())) {
            entries.add(AuditLog.entry(actor, "user.password", after.id(), after.displayName(), null));
        }
        if (before.role() == after.role() && !before.pinKeys().equals(after.pinKeys())) {
            entries.add(AuditLog.entry(actor, "user.pin", after.id(), after.displayName(), null));
        }
        AuditLog.write(transaction, entries);
    }

    /** An account without its secrets. */
    private record Audited(
            String username, String displayName, Role role, List<UUID> locationIds, boolean active, Language language) {
        static Audited of(Account account) {
            return new Audited(
                    account.username(),
                    account.displayName(),
                    account.role(),
                    account.locationIds(),
                    account.active(),
                    account.language());
        }
    }
}
