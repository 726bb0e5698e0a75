package flux.backups.files;

import static java.util.Objects.requireNonNull;

import flux.platform.FullDisk;
import flux.platform.Problem;
import flux.platform.json.TextValues;
import flux.storage.CannotProceed;
import java.nio.file.FileSystemException;
import java.time.Instant;

/** Why a backup, a copy or a restore did not succeed: a sentence for the console, and a cause for the app to word. */
public final class Setback extends CannotProceed {
    public enum Cause {
        BACKUP_DAMAGED,
        BACKUP_NEWER,
        BACKUP_EMPTY,
        KEY_NEEDED,
        KEY_WRONG,
        DISK_FULL,
        FOLDER_UNUSABLE,
        BACKUP_FAILED,
        COPY_RUNNING,
        STORE_NOT_ALLOWED,
        STORE_UNREACHABLE,
        STORE_UNTRUSTED,
        STORE_ELSEWHERE,
        STORE_DENIED,
        STORE_CLOCK,
        STORE_NO_BUCKET,
        STORE_FAILED,
        COPY_DIFFERS
    }

    /** A setback in work that nobody was watching. {@code code} is as in a problem. */
    public record BackupFailure(Instant at, String code, String detail) {}

    private final Cause reason;

    public Setback(Cause reason, String sentence) {
        super(sentence);
        this.reason = reason;
    }

    /** Whatever went wrong while a backup was being made. */
    public static Setback of(Exception failure) {
        if (failure instanceof Setback known) {
            return known;
        }
        var setback = explain(failure);
        setback.initCause(failure);
        return setback;
    }

    public Cause reason() {
        return reason;
    }

    public BackupFailure at(Instant time) {
        return new BackupFailure(time, TextValues.nameOf(reason), requireNonNull(getMessage()));
    }

    public Problem asProblem() {
        int status =
                switch (reason) {
                    case DISK_FULL, FOLDER_UNUSABLE, BACKUP_FAILED -> 503;
                    case COPY_RUNNING -> 409;
                    default -> 422;
                };
        return new Problem(status, TextValues.nameOf(reason), requireNonNull(getMessage()));
    }

    private static Setback explain(Exception failure) {
        if (FullDisk.caused(failure)) {
            return new Setback(Cause.DISK_FULL, FullDisk.SENTENCE);
        }
        return failure instanceof FileSystemException
                ? new Setback(Cause.FOLDER_UNUSABLE, "Flux cannot write in the folder for backups.")
                : new Setback(Cause.BACKUP_FAILED, "The backup could not be made. The cause is in the server's log.");
    }
}
