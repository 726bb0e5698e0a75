package flux.harness;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import flux.storage.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;

/** Data folders with PostgreSQL unpacked and a database that is still empty. Copying one is much quicker than making it. */
public final class DataFolders {
    private static Path original;

    private DataFolders() {}

    public static Path empty() {
        var source = original();
        var folder = Server.scratchFolder().resolve("data");
        try (var files = Files.walk(source)) {
            for (var file : files.toList()) {
                Files.copy(file, folder.resolve(source.relativize(file)), COPY_ATTRIBUTES, NOFOLLOW_LINKS);
            }
            return folder;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static synchronized Path original() {
        if (original == null) {
            var folder = Server.scratchFolder();
            try {
                Store.own(folder).close();
            } catch (IOException | SQLException failure) {
                throw new IllegalStateException(failure);
            }
            original = folder;
        }
        return original;
    }
}
