package flux.imports.files;

import flux.platform.Problem;
import flux.protocol.Limits;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.apache.commons.io.IOUtils;

/** Keeps an uploaded file aside while it is read. */
@Singleton
public class Uploads {
    public interface Work<T> {
        T on(Path file) throws IOException;
    }

    /** Reading one keeps much of it in memory, such as every SKU and barcode, so they go one at a time. */
    private final Semaphore turn = new Semaphore(1, true);

    public <T> T take(InputStream body, Work<T> work) throws IOException {
        var file = Files.createTempFile("flux-import-", "");
        try {
            try (var out = Files.newOutputStream(file)) {
                if (IOUtils.copyLarge(body, out, 0, Limits.BYTES_PER_IMPORT + 1L) > Limits.BYTES_PER_IMPORT) {
                    throw Problem.tooLarge("An imported file may be at most 50 MB.");
                }
            }
            turn.acquireUninterruptibly();
            try {
                return work.on(file);
            } finally {
                turn.release();
            }
        } finally {
            Files.delete(file);
        }
    }
}
