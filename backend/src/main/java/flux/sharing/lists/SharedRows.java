package flux.sharing.lists;

import flux.branches.Branches;
import flux.branches.MasterEntity;
import flux.branches.MasterList;
import flux.platform.Caller;
import flux.platform.db.Transaction;
import flux.platform.json.Patch;
import flux.sharing.FanOut;
import flux.sharing.Outgoing;
import flux.sharing.Reach;
import flux.sharing.SharedChange;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Creates, changes and archives a row of a plain list, in its own branch and in as many others as are asked for. */
public abstract class SharedRows<E extends MasterEntity<I, V>, I extends Record, V extends Record>
        implements SharedChange<RowChange> {
    protected final MasterList<E, I, V> rows;
    private final FanOut fanOut;

    protected SharedRows(MasterList<E, I, V> rows, FanOut fanOut) {
        this.rows = rows;
        this.fanOut = fanOut;
    }

    /** Sends a row that has been saved here. */
    protected abstract void send(Transaction transaction, Outgoing outgoing, @Nullable V before, E row);

    @Override
    public Class<RowChange> entry() {
        return RowChange.class;
    }

    @Override
    public String nameOf(RowChange change) {
        return change.name();
    }

    public E create(Caller.SignedIn user, UUID locationId, Reach reach, I input) {
        return fanOut.from(user, locationId, reach, (transaction, outgoing) -> {
            var row = rows.create(transaction, user.person(), input);
            if (outgoing.reachesAnyone()) {
                send(transaction, outgoing, null, row);
            }
            return row;
        });
    }

    public E change(Caller.SignedIn user, UUID locationId, Reach reach, UUID id, Patch<I> patch) {
        return edit(user, locationId, reach, id, transaction -> rows.change(transaction, user.person(), id, patch));
    }

    public E archive(Caller.SignedIn user, UUID locationId, Reach reach, UUID id) {
        return edit(user, locationId, reach, id, transaction -> rows.archive(transaction, user.person(), id));
    }

    private E edit(Caller.SignedIn user, UUID locationId, Reach reach, UUID id, Function<Transaction, E> edit) {
        return fanOut.from(user, locationId, reach, (transaction, outgoing) -> {
            Branches.lockForChange(transaction);
            var before = rows.require(transaction, id).view();
            var row = edit.apply(transaction);
            if (outgoing.reachesAnyone()) {
                send(transaction, outgoing, before, row);
            }
            return row;
        });
    }
}
