package flux.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.ApiDocument;
import flux.harness.Operations;
import flux.harness.Server;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OpenApiIT {
    @Test
    void theCommittedDocumentIsTheOneThatIsServed() throws IOException {
        var committed = Operations.JSON.readTree(new File("../sync-protocol/openapi.json"));

        assertThat(ApiDocument.served().root().equals(committed))
                .as("sync-protocol/openapi.json is stale: copy backend/target/openapi/openapi.json over it")
                .isTrue();
    }

    @Test
    void theProtocolPagesExampleRuns() throws IOException {
        var page = Files.readString(Path.of("../docs/sync-protocol.md"));
        var script = page.substring(page.indexOf("```sh\n") + 6, page.indexOf("\n```", page.indexOf("```sh\n")));
        var shell = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script).redirectErrorStream(true);
        shell.environment().putAll(Map.of("FLUX", Server.shared().stranger().address(), "PASSWORD", Server.PASSWORD));

        var output = new String(shell.start().getInputStream().readAllBytes(), UTF_8);

        assertThat(output).contains("\"outcome\":\"applied\"", "\"count\":1,\"total\":\"2.50\"");
    }
}
