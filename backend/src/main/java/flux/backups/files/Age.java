package flux.backups.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.exceptionfactory.jagged.PayloadException;
import com.exceptionfactory.jagged.RecipientStanzaReader;
import com.exceptionfactory.jagged.UnsupportedRecipientStanzaException;
import com.exceptionfactory.jagged.framework.stream.StandardDecryptingChannelFactory;
import com.exceptionfactory.jagged.framework.stream.StandardEncryptingChannelFactory;
import com.exceptionfactory.jagged.x25519.X25519KeyPairGenerator;
import com.exceptionfactory.jagged.x25519.X25519RecipientStanzaReaderFactory;
import com.exceptionfactory.jagged.x25519.X25519RecipientStanzaWriterFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Encryption in the age format. The public key locks a file, and only the secret key opens it. */
public final class Age {
    private static final byte[] FIRST_LINE = "age-encryption.org/v1\n".getBytes(US_ASCII);
    private static final Pattern SECRET_KEY = Pattern.compile("AGE-SECRET-KEY-1[0-9A-Z]{1,58}");

    public record BackupKey(String publicKey, String secretKey) {
        @Override
        public String toString() {
            return publicKey;
        }
    }

    private Age() {}

    public static BackupKey newKey() {
        try {
            var pair = new X25519KeyPairGenerator().generateKeyPair();
            return new BackupKey(pair.getPublic().toString(), pair.getPrivate().toString());
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException(missing);
        }
    }

    /** A key carries a checksum, so a mistyped one is found out here and not on the day of a restore. */
    public static boolean isPublicKey(String key) {
        try {
            encrypting(OutputStream.nullOutputStream(), key).close();
            return true;
        } catch (IOException | RuntimeException invalid) {
            return false;
        }
    }

    /** Closing it writes the last chunk, and closes the target. */
    public static OutputStream encrypting(OutputStream target, String publicKey) throws IOException {
        try {
            var recipient = X25519RecipientStanzaWriterFactory.newRecipientStanzaWriter(publicKey);
            return Channels.newOutputStream(new StandardEncryptingChannelFactory()
                    .newEncryptingChannel(Channels.newChannel(target), List.of(recipient)));
        } catch (GeneralSecurityException invalid) {
            throw new IOException(invalid);
        }
    }

    /**
     * Finds the keys in whatever was pasted, such as a whole key file, or a key copied from paper in several lines. Only
     * visible ASCII counts, which also reads the UTF-16 that Windows PowerShell writes.
     */
    public static List<String> secretKeysIn(String text) {
        return SECRET_KEY
                .matcher(text.replaceAll("[^!-~]", "").toUpperCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    static boolean isEncrypted(Path file) throws IOException {
        try (var start = Files.newInputStream(file)) {
            return Arrays.equals(start.readNBytes(FIRST_LINE.length), FIRST_LINE);
        }
    }

    static void decrypt(Path file, String key, Path target) throws IOException {
        var identities = identitiesIn(key);
        try (var source = Files.newByteChannel(file);
                var plain = new StandardDecryptingChannelFactory().newDecryptingChannel(source, identities);
                var output = Files.newOutputStream(target)) {
            Channels.newInputStream(plain).transferTo(output);
        } catch (UnsupportedRecipientStanzaException another) {
            throw new Setback(Setback.Cause.KEY_WRONG, "This key is not the one that the backup was encrypted to.");
        } catch (GeneralSecurityException | PayloadException | BufferUnderflowException damage) {
            throw Backup.damaged();
        }
    }

    private static List<RecipientStanzaReader> identitiesIn(String text) {
        var identities = secretKeysIn(text).stream()
                .flatMap(key -> identityOf(key).stream())
                .toList();
        if (identities.isEmpty()) {
            throw new Setback(
                    Setback.Cause.KEY_WRONG, "This is not a whole secret key, which begins with AGE-SECRET-KEY-1.");
        }
        return identities;
    }

    /** The library's own refusal is dropped, since it may quote the key. */
    private static Optional<RecipientStanzaReader> identityOf(String key) {
        try {
            return Optional.of(X25519RecipientStanzaReaderFactory.newRecipientStanzaReader(key));
        } catch (GeneralSecurityException | RuntimeException invalid) {
            return Optional.empty();
        }
    }
}
