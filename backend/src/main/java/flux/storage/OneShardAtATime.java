package flux.storage;

import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/**
 * An upgrade is one transaction, and Citus refuses to change a function in one that has worked on shards in parallel.
 * Plain PostgreSQL takes the setting and ignores it.
 */
final class OneShardAtATime extends BaseCallback {
    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.BEFORE_EACH_MIGRATE;
    }

    @Override
    public void handle(Event event, Context context) {
        try {
            Login.execute(context.getConnection(), "set local citus.multi_shard_modify_mode = 'sequential'");
        } catch (SQLException failure) {
            throw new FlywayException(failure);
        }
    }
}
