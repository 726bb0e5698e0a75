package flux.backups.files;

import flux.platform.Settings;
import flux.storage.Handover;
import flux.storage.PrivateFiles;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;

/** Where a backup lies for the time that it is being sent or received. */
@Singleton
public class Scratch {
    private final Path folder;

    /** A node of a hosted database may have no data folder. */
    Scratch(Settings settings, Handover.Opened store) {
        folder = settings.embedded() ? store.folder() : Path.of(System.getProperty("java.io.tmpdir"));
    }

    public Path folder() {
        return folder;
    }

    /** An empty, private file, which the caller deletes. */
    public Path newFile() throws IOException {
        PrivateFiles.sweepDrafts(folder);
        return PrivateFiles.draftOf(folder.resolve("backup"));
    }
}
