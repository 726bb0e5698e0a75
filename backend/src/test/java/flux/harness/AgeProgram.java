package flux.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The reference implementation of age, as the judge of Flux's. */
public final class AgeProgram {
    /** Holds the secret key, below a few comments. */
    public final Path keyFile = Server.scratchFolder().resolve("key.txt");

    public AgeProgram() throws IOException {
        run("age-keygen", "-o", keyFile);
    }

    public AgeProgram(String secretKey) throws IOException {
        Files.writeString(keyFile, secretKey);
    }

    public String publicKey() throws IOException {
        return new String(run("age-keygen", "-y", keyFile), UTF_8).strip();
    }

    public Path encrypt(Path file) throws IOException {
        return Files.write(file.resolveSibling(file.getFileName() + ".age"), run("age", "-r", publicKey(), file));
    }

    public byte[] decrypt(byte[] encrypted) throws IOException {
        return run("age", "-d", "-i", keyFile, Files.write(keyFile.resolveSibling("encrypted"), encrypted));
    }

    private static byte[] run(Object... command) throws IOException {
        var process =
                new ProcessBuilder(Stream.of(command).map(Object::toString).toList()).start();
        var output = process.getInputStream().readAllBytes();
        var complaint = new String(process.getErrorStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(complaint).isZero();
        return output;
    }
}
