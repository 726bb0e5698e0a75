package flux.backups.files;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** How much is left of the disk that a folder is on. */
public record DiskRoom(String folder, long freeBytes, long totalBytes, boolean filling) {
    /** As much as the database's write-ahead log alone may take. */
    private static final long LITTLE_BYTES = 2L << 30;

    private static final int LITTLE_PERCENT = 5;

    /** What a backup leaves to the database, so that it is never the one to stop the tills. */
    private static final long SPARED_BYTES = 64 << 20;

    public static DiskRoom of(Path folder) {
        long free = folder.toFile().getUsableSpace();
        long total = folder.toFile().getTotalSpace();
        boolean isLittle = free < Math.max(LITTLE_BYTES, total / 100 * LITTLE_PERCENT);
        // A folder that is not there has no size.
        return new DiskRoom(folder.toString(), free, total, total > 0 && isLittle);
    }

    /** Appends to a file, and gives up before its disk is full. */
    public static OutputStream sparingly(Path file) throws IOException {
        return new FilterOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND)) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (file.toFile().getUsableSpace() < SPARED_BYTES) {
                    throw new Setback(Setback.Cause.DISK_FULL, "There is too little room on the disk for a backup.");
                }
                out.write(bytes, offset, length);
            }
        };
    }
}
