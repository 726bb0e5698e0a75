package flux.setup;

import flux.backups.files.DiskRoom;
import flux.backups.files.Restore;
import flux.backups.files.Scratch;
import flux.backups.files.Setback;
import flux.platform.Problem;
import flux.storage.Handover;
import flux.storage.Logins;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The one backup that is on its way to an empty Flux. It comes in pieces, so its size meets no limit on a request. */
@Singleton
class UploadedBackup {
    private final Scratch scratch;
    private final Logins logins;
    private @Nullable Path file;

    UploadedBackup(Scratch scratch, Handover.Opened store) {
        this.scratch = scratch;
        this.logins = store.logins();
    }

    /** The piece at 0 begins afresh. */
    synchronized void append(long offset, InputStream piece) throws IOException {
        if (offset == 0) {
            discard();
            file = scratch.newFile();
        }
        if (file == null || Files.size(file) != offset) {
            throw incomplete();
        }
        try (var output = DiskRoom.sparingly(file)) {
            piece.transferTo(output);
        } catch (IOException | RuntimeException failure) {
            discard();
            throw failure;
        }
    }

    /** A file that lacks only its key is kept for another try. */
    synchronized void restore(String key) throws IOException, SQLException {
        if (file == null) {
            throw incomplete();
        }
        boolean lacksKey = false;
        try (var restore = Restore.check(file, key, scratch.folder())) {
            if (!restore.overEmpty(logins)) {
                throw FirstStart.alreadySetUp();
            }
        } catch (Setback setback) {
            lacksKey = setback.reason() == Setback.Cause.KEY_NEEDED || setback.reason() == Setback.Cause.KEY_WRONG;
            throw lacksKey ? setback.asProblem().at("key") : setback.asProblem().at("file");
        } finally {
            if (!lacksKey) {
                discard();
            }
        }
    }

    @PreDestroy
    synchronized void discard() throws IOException {
        if (file != null) {
            Files.deleteIfExists(file);
            file = null;
        }
    }

    private static Problem incomplete() {
        return new Problem(409, "upload_incomplete", "Part of the file did not arrive. Send it again from its start.");
    }
}
