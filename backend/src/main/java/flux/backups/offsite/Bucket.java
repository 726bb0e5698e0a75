package flux.backups.offsite;

import static java.nio.charset.StandardCharsets.UTF_8;

import flux.backups.files.Age;
import flux.backups.files.Setback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;

/** The little of S3 that copies need: write an object, read it back, and delete it. */
final class Bucket {
    static final byte[] NOTHING = {};

    /** Enough for a part at 70 kbit/s. */
    private static final Duration FOR_A_PART = Duration.ofMinutes(10);

    /** Somebody is waiting at a form. */
    private static final Duration FOR_A_TRIAL = Duration.ofSeconds(8);

    private static final String TRIAL = "flux-trial.txt";

    private final StoreLine line;
    private final String publicKey;

    Bucket(Destination destination) {
        this(destination, FOR_A_PART);
    }

    private Bucket(Destination destination, Duration patience) {
        line = new StoreLine(destination, patience);
        publicKey = destination.publicKey();
    }

    /** Writes a few words and reads them back. */
    static void tryOut(Destination destination) {
        var bucket = new Bucket(destination, FOR_A_TRIAL);
        var words = ("Flux tried this bucket at " + Instant.now() + ".").getBytes(UTF_8);
        bucket.line.send("PUT", TRIAL, words, null);
        bucket.requireStored(TRIAL, words.length, Signature.digest("SHA-256").digest(words));
        bucket.delete(TRIAL);
    }

    /** Encrypts a file on its way, reads all of it back, and returns its size there. One that fails is taken away. */
    long send(Path file, String name) throws IOException {
        var upload = new Upload(line, name);
        var sent = Signature.digest("SHA-256");
        try {
            // Not closed after a failure, which would send one more part.
            var encrypted = Age.encrypting(new DigestOutputStream(upload, sent), publicKey);
            Files.copy(file, encrypted);
            encrypted.close();
            long size = upload.finish();
            requireStored(name, size, sent.digest());
            return size;
        } catch (IOException | Setback failure) {
            upload.unfinished().ifPresent(this::delete);
            delete(name);
            throw failure;
        }
    }

    /** Says whether that is settled. A key that may not delete is the Owner's choice, and is not asked again. */
    boolean delete(String name) {
        try {
            line.send("DELETE", name, NOTHING, null);
            return true;
        } catch (Setback setback) {
            return setback.reason() == Setback.Cause.STORE_DENIED;
        }
    }

    private void requireStored(String name, long size, byte[] hash) {
        var read = Signature.digest("SHA-256");
        for (long from = 0; from < size; from += Upload.PART_BYTES) {
            // The last range reaches past the end, so that anything added there shows too.
            read.update(line.send("GET", name, NOTHING, new StoreLine.Range(from, Upload.PART_BYTES))
                    .body());
        }
        if (!MessageDigest.isEqual(hash, read.digest())) {
            throw new Setback(Setback.Cause.COPY_DIFFERS, "What the storage gave back is not what was sent to it.");
        }
    }
}
