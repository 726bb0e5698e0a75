package flux.identity;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.platform.Person;
import flux.platform.Problem;
import flux.platform.Secrets;
import flux.platform.db.Transaction;
import flux.protocol.access.Role;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Keeps each user's authenticator and recovery codes. An {@link Account} knows only whether there are any. */
public final class SecondFactors {
    /** As typed: six digits from the app, or a recovery code. Spaces, hyphens and case do not matter. */
    public record Code(String text) {
        public Code {
            text = text.replaceAll("[\\s-]", "").toLowerCase(Locale.ROOT);
        }

        public boolean isFromApp() {
            return text.matches("[0-9]{6}");
        }

        String hashFor(Account account) {
            return Secrets.sha256(account.id() + " " + text);
        }
    }

    /** Assignments that leave a user with no second factor. */
    static final String NONE =
            "second_factor_since = null, totp_secret = null, totp_offered = null, totp_step = null, recovery_hashes = null";

    private static final int RECOVERY_CODES = 10;

    private SecondFactors() {}

    public static boolean isRequiredOf(Transaction transaction, Account account) {
        return account.role() == Role.STORE_MANAGER
                && Branches.policyOf(transaction, account.home()).requiresSecondFactor();
    }

    /** Nothing changes until a code confirms it, so a factor that is being replaced goes on working. */
    public static Totp offer(Transaction transaction, Account account) {
        var offered = Totp.random();
        transaction.execute("update users set totp_offered = ? where id = ?", offered.secret(), account.id());
        return offered;
    }

    /** Whether the code fits what was offered. If so that is now the user's, and all their sessions have ended. */
    public static boolean turnOn(Transaction transaction, Account account, Code code) {
        var offered = transaction
                .find(
                        String.class,
                        "select totp_offered from users where id = ? and totp_offered is not null for update",
                        account.id())
                .orElseThrow(() -> new Problem(409, "nothing_offered", "Ask for a secret first, with your password."));
        var now = Instant.now();
        var step = new Totp(offered).stepOf(code.text(), now);
        if (step.isPresent()) {
            transaction.execute("""
                    update users
                    set second_factor_since = ?, totp_secret = totp_offered, totp_offered = null, totp_step = ?,
                        generation = generation + 1
                    where id = ?
                    """, now, step.getAsLong(), account.id());
            audit(transaction, account.person(), "user.factor_on", account);
        }
        return step.isPresent();
    }

    /** Ends all the user's sessions, if they had a second factor: one of those may be on a phone that is lost. */
    public static void turnOff(Transaction transaction, Person actor, Account account) {
        int changed = transaction.execute(
                "update users set " + NONE + ", generation = generation + 1 where id = ? and totp_secret is not null",
                account.id());
        if (changed == 1) {
            audit(transaction, actor, "user.factor_off", account);
        }
    }

    /** Whether the code was good. One statement checks and spends it, so of two that bring it at once only one passes. */
    public static boolean spend(Transaction transaction, Account account, Code code) {
        return code.isFromApp() ? spendStep(transaction, account, code) : spendRecoveryCode(transaction, account, code);
    }

    /** The earlier ones stop working. Only hashes are kept. */
    public static List<String> renewRecoveryCodes(Transaction transaction, Account account) {
        var codes = Stream.generate(() -> Secrets.random(8).replaceAll("(.{4})(?=.)", "$1-"))
                .limit(RECOVERY_CODES)
                .toList();
        var hashes = codes.stream().map(code -> new Code(code).hashFor(account)).toList();
        transaction.execute("update users set recovery_hashes = ? where id = ?", hashes, account.id());
        audit(transaction, account.person(), "user.recovery_codes", account);
        return codes;
    }

    public static int recoveryCodesLeft(Transaction transaction, Account account) {
        return transaction.one(
                Integer.class,
                "select coalesce(cardinality(recovery_hashes), 0) from users where id = ?",
                account.id());
    }

    private static boolean spendStep(Transaction transaction, Account account, Code code) {
        var step = transaction
                .find(
                        String.class,
                        "select totp_secret from users where id = ? and totp_secret is not null",
                        account.id())
                .map(secret -> new Totp(secret).stepOf(code.text(), Instant.now()))
                .orElseGet(OptionalLong::empty);
        if (step.isEmpty()) {
            return false;
        }
        int spent = transaction.execute(
                "update users set totp_step = ? where id = ? and totp_step < ?",
                step.getAsLong(),
                account.id(),
                step.getAsLong());
        return spent == 1;
    }

    private static boolean spendRecoveryCode(Transaction transaction, Account account, Code code) {
        var hash = code.hashFor(account);
        int spent = transaction.execute("""
                update users set recovery_hashes = array_remove(recovery_hashes, ?::text)
                where id = ? and ?::text = any(recovery_hashes)
                """, hash, account.id(), hash);
        if (spent == 1) {
            audit(transaction, account.person(), "user.recover", account);
        }
        return spent == 1;
    }

    private static void audit(Transaction transaction, Person actor, String kind, Account account) {
        AuditLog.write(transaction, AuditLog.entry(actor, kind, account.id(), account.displayName(), null));
    }
}
