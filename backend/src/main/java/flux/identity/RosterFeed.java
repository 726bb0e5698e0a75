package flux.identity;

import flux.platform.Caller;
import flux.platform.db.Transaction;
import flux.platform.feed.Feed;
import flux.protocol.access.Capability;
import flux.protocol.changes.ChangeKind;
import flux.protocol.changes.Roster;
import jakarta.enterprise.inject.Produces;
import java.util.ArrayList;
import java.util.List;

class RosterFeed {
    @Produces
    Feed roster() {
        return new Feed(
                ChangeKind.ROSTER,
                window -> window.caller() instanceof Caller.TillDevice till
                        ? window.ifSetupChanged(() -> rosterOf(window.transaction(), till))
                        : List.of());
    }

    private static Roster rosterOf(Transaction transaction, Caller.TillDevice till) {
        var accounts = transaction.list(Account.class, """
                select * from users
                where active and role <> 'auditor' and (:branch = any(location_ids) or (role = 'super_admin' and ?))
                order by display_name, id
                """, till.ownerMayUnlock());
        var staff = new ArrayList<Roster.StaffMember>();
        for (var account : accounts) {
            account.currentPin()
                    .ifPresent(pin -> staff.add(new Roster.StaffMember(
                            account.id(),
                            account.displayName(),
                            account.role(),
                            account.language(),
                            Capability.grantsTo(account.role()),
                            pin.check())));
        }
        return new Roster(staff);
    }
}
