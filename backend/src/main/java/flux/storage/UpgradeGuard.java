package flux.storage;

import java.io.IOException;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/** Before Flyway migrates, refuses a newer database and backs up an older one. Afterwards, protects Flyway's table. */
final class UpgradeGuard extends BaseCallback {
    /** Flyway makes its own table, and holds it while it migrates, so no migration can protect it. */
    private static final String PROTECT_HISTORY = """
            do $$ begin
                if not (select relforcerowsecurity from pg_class where oid = 'flux.migrations'::regclass) then
                    alter table flux.migrations enable row level security, force row level security;
                    drop policy if exists maintenance on flux.migrations;
                    create policy maintenance on flux.migrations to current_user using (true);
                end if;
            end $$
            """;

    private final Chore backUp;

    UpgradeGuard(Chore backUp) {
        this.backUp = backUp;
    }

    /** Validation is a migration's first step, and would refuse a newer database in Flyway's own words. */
    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.BEFORE_VALIDATE || event == Event.AFTER_MIGRATE;
    }

    /** An open transaction would keep one of a pooler's connections for as long as the backup takes. */
    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return false;
    }

    @Override
    public void handle(Event event, Context context) {
        try {
            if (event == Event.BEFORE_VALIDATE) {
                prepare(new Flyway(context.getConfiguration()).info());
            } else {
                Login.execute(context.getConnection(), PROTECT_HISTORY);
            }
        } catch (IOException | SQLException failure) {
            throw new FlywayException(failure);
        }
    }

    private void prepare(MigrationInfoService migrations) throws IOException, SQLException {
        var applied = Stream.of(migrations.applied())
                .filter(migration -> migration.getVersion() != null)
                .toList();
        if (applied.stream().anyMatch(migration -> !migration.getState().isResolved())) {
            throw new CannotProceed("This database was written by a newer Flux, so run that version or a later one.");
        }
        if (!applied.isEmpty() && migrations.pending().length > 0) {
            backUp.run();
        }
    }
}
