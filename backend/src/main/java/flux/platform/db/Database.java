package flux.platform.db;

import flux.platform.Caller;
import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.Settings;
import flux.platform.json.TextValues;
import io.agroal.api.AgroalDataSource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Status;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionManager;
import java.sql.SQLException;
import java.util.UUID;
import java.util.function.Function;

/** The one place that opens a transaction. Each has a scope, and row-level security shows it nothing else. */
@ApplicationScoped
public class Database {
    /** Stands in for a branch where work belongs to the whole company. */
    public static final UUID HEAD_OFFICE = Ids.FIRST;

    private final AgroalDataSource pool;
    private final TransactionManager transactions;

    private final boolean distributed;

    Database(AgroalDataSource pool, TransactionManager transactions, Settings settings) {
        this.distributed = settings.distributed();
        this.pool = pool;
        this.transactions = transactions;
    }

    /** Even the Owner works in one branch at a time, so a forgotten filter shows nothing of the others. */
    public <T> T inBranch(Caller caller, UUID locationId, Function<Transaction, T> work) {
        if (!caller.mayEnter(locationId)) {
            throw Problem.forbidden("This branch is not yours.");
        }
        var role = caller instanceof Caller.SignedIn user ? TextValues.nameOf(user.role()) : "till";
        return transact(role, locationId, work);
    }

    /** For work that the server does in a branch's books on nobody's behalf. It can write what a till can. */
    public <T> T onErrand(UUID locationId, Function<Transaction, T> work) {
        return transact("errand", locationId, work);
    }

    /** For somebody with no account, who holds the secret of one document. It can write nothing. */
    public <T> T asGuest(UUID locationId, Function<Transaction, T> work) {
        return transact("guest", locationId, work);
    }

    /** For the server's own work on accounts, sessions and keys. It can read no branch's trade. */
    public <T> T atGate(UUID locationId, Function<Transaction, T> work) {
        return transact("gate", locationId, work);
    }

    public <T> T atGate(Function<Transaction, T> work) {
        return atGate(HEAD_OFFICE, work);
    }

    private <T> T transact(String role, UUID locationId, Function<Transaction, T> work) {
        try {
            transactions.begin();
            try {
                Transaction transaction;
                T result;
                try (var connection = pool.getConnection()) {
                    transaction = new Transaction(connection, distributed, role, locationId);
                    result = work.apply(transaction);
                }
                if (!transaction.isAbandoned()) {
                    transactions.commit();
                }
                return result;
            } finally {
                if (transactions.getStatus() != Status.STATUS_NO_TRANSACTION) {
                    transactions.rollback();
                }
            }
        } catch (SQLException
                | SystemException
                | NotSupportedException
                | RollbackException
                | HeuristicMixedException
                | HeuristicRollbackException failure) {
            throw new DatabaseFailure(failure);
        }
    }
}
