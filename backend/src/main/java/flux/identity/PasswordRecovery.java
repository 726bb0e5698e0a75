package flux.identity;

import flux.platform.Ids;
import flux.platform.Secrets;
import flux.platform.db.Database;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;

/** Gives a user a new password, and no second factor, from the server's console, where there is no signed-in caller. */
public final class PasswordRecovery {
    private PasswordRecovery() {}

    /** Returns the new password, or nothing if there is no such user. */
    public static Optional<String> reset(Connection connection, String username) throws SQLException {
        var password = Secrets.random(10);
        try (var reset = connection.prepareStatement("""
                with reset as (
                    update flux.users set password_hash = ?, active = true, generation = generation + 1, %s
                    where username = ?
                    returning id, display_name, location_ids
                ), unthrottled as (
                    delete from flux.sign_in_attempts
                )
                insert into flux.audit_log (location_id, id, recorded_at, kind, actor_name, subject_id, label)
                select coalesce(location_ids[1], ?), ?, now(), 'user.password', '', id, display_name from reset
                """.formatted(SecondFactors.NONE))) {
            reset.setString(1, Passwords.hash(password));
            reset.setString(2, Accounts.normalise(username));
            reset.setObject(3, Database.HEAD_OFFICE);
            reset.setObject(4, Ids.next());
            return reset.executeUpdate() == 1 ? Optional.of(password) : Optional.empty();
        }
    }
}
