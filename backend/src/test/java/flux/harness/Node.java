package flux.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs JavaScript with the app's packages, among which are the judges of what Flux sends. */
public final class Node {
    private Node() {}

    public static ProcessBuilder running(String module) {
        return new ProcessBuilder("node", "--input-type=module", "--eval", module)
                .directory(Path.of("../pwa").toFile())
                .redirectErrorStream(true);
    }

    /** Gives a script in {@code judges/} its question as JSON, and returns its answer. */
    public static JsonNode judge(String name, JsonNode question) {
        try {
            var script = Files.readString(Path.of("src/test/resources/judges", name + ".mjs"));
            var process = running(script).start();
            try (var input = process.getOutputStream()) {
                input.write(question.toString().getBytes(UTF_8));
            }
            return Operations.parse(new String(process.getInputStream().readAllBytes(), UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
