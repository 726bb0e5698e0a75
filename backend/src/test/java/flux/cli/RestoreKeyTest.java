package flux.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flux.backups.files.Age;
import flux.backups.files.Restore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestoreKeyTest {
    private final Age.BackupKey key = Age.newKey();

    @TempDir
    Path folder;

    @Test
    void aKeyFileIsReadHoweverItWasSavedAndWhateverItIsCalled() throws IOException {
        var text = "\uFEFF# public key: " + key.publicKey() + "\r\n" + key.secretKey() + "\r\n";
        for (var charset : List.of(UTF_8, UTF_16LE, UTF_16)) {
            var file = Files.writeString(folder.resolve("age-secret-key-1.txt"), text, charset);

            assertThat(Age.secretKeysIn(RestoreCommand.secretOf(file.toString())))
                    .containsExactly(key.secretKey());
        }
    }

    @Test
    void aFileOfSeveralKeysOpensACopyMadeForAnyOfThem() throws IOException {
        var copy = folder.resolve("copy.zip.age");
        try (var output = Age.encrypting(Files.newOutputStream(copy), key.publicKey())) {
            output.write("opened, but no backup".getBytes(UTF_8));
        }
        var other = Age.newKey().secretKey() + "\n";

        assertThatThrownBy(() -> Restore.check(copy, other, folder)).hasMessageContaining("key is not the one");
        assertThatThrownBy(() -> Restore.check(copy, other + key.secretKey(), folder))
                .hasMessageContaining("damaged");
    }

    @Test
    void whatIsNoKeyIsRefusedWithoutBeingPrinted() throws IOException {
        var mistyped = key.secretKey().replace("SECRET", "SECERT");
        var publicHalf = Files.writeString(folder.resolve("public.txt"), key.publicKey());

        for (var given : List.of(mistyped, folder.toString())) {
            assertThatThrownBy(() -> RestoreCommand.secretOf(given))
                    .hasMessageStartingWith("--key is neither a file nor a secret key")
                    .hasMessageNotContaining(given);
        }
        assertThatThrownBy(() -> RestoreCommand.secretOf(publicHalf.toString()))
                .hasMessageContaining("public.txt holds no secret key");
    }
}
