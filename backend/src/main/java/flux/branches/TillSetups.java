package flux.branches;

import flux.audit.AuditLog;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.platform.feed.Feed;
import flux.platform.json.Json;
import flux.protocol.changes.ChangeKind;
import flux.protocol.changes.TillSetup;
import jakarta.enterprise.inject.Produces;

public class TillSetups {
    public static TillSetup current(Transaction transaction) {
        return transaction
                .find(TillSetup.class, "select * from till_setups where location_id = :branch")
                .orElse(TillSetup.NONE);
    }

    public static void save(Transaction transaction, Person by, TillSetup setup) {
        var branch = Branches.lockForChange(transaction);
        var before = current(transaction);
        transaction.execute(
                """
                insert into till_setups values (:branch, ?, ?, ?)
                on conflict (location_id) do update
                set ways_to_pay = excluded.ways_to_pay, quick_keys = excluded.quick_keys, version = excluded.version
                """, Json.toStored(setup.waysToPay()), Json.toStored(setup.quickKeys()), transaction.lock());
        AuditLog.write(transaction, AuditLog.change(by, "till_setup", branch.id(), branch.name(), before, setup));
    }

    @Produces
    static Feed feed() {
        return Feed.ofRows(
                ChangeKind.TILL_SETUP, "select *, location_id as id from till_setups where location_id = :branch");
    }
}
