package flux.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;

/** Files that only their owner can read, and that are either whole or absent. */
public final class PrivateFiles {
    private PrivateFiles() {}

    public static Path createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            restrict(folder);
        }
        return folder;
    }

    /** A private file beside the target, to be filled and then put in its place. */
    public static Path draftOf(Path target) throws IOException {
        return Files.createTempFile(requireNonNull(target.toAbsolutePath().getParent()), ".flux-", ".part");
    }

    public static void putInPlace(Path draft, Path target) throws IOException {
        try (var channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes the drafts that a killed process left. A day's grace spares those that another is still writing. */
    public static void sweepDrafts(Path folder) throws IOException {
        var longAgo = Instant.now().minus(Duration.ofDays(1));
        try (var drafts = Files.newDirectoryStream(folder, ".flux-*.part")) {
            for (var draft : drafts) {
                if (draft.toFile().lastModified() < longAgo.toEpochMilli()) {
                    // In a shared folder it may be another user's, which is no reason to fail.
                    var unused = draft.toFile().delete();
                }
            }
        }
    }

    public static void write(Path target, String text) throws IOException {
        putInPlace(Files.writeString(draftOf(target), text), target);
    }

    public static void deleteFolder(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (var files = Files.walk(folder)) {
                for (var file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void restrict(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }
}
