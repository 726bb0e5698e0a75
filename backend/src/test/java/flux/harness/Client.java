package flux.harness;

import static flux.harness.Operations.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Calls the API with one bearer token. */
public record Client(String address, String token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Reply(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String text() {
            return new String(response.body(), UTF_8);
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public JsonNode body() {
            try {
                return Operations.JSON.readTree(response.body());
            } catch (IOException notJson) {
                throw new AssertionError("Not JSON: " + status() + " " + text(), notJson);
            }
        }

        /** The body of an answer that must have succeeded. */
        public JsonNode ok() {
            assertThat(status()).as("%s: %s", response.request(), text()).isBetween(200, 204);
            return body();
        }

        /** The status and code of a refusal, as in {@code 409 sku_taken}. */
        public String problem() {
            return status() + " " + body().path("code").asText();
        }
    }

    public Reply get(String path) {
        return send("GET", path, null);
    }

    public Reply post(String path, Object... fields) {
        return send("POST", path, json(fields));
    }

    public Reply patch(String path, Object... fields) {
        return send("PATCH", path, json(fields));
    }

    public Reply put(String path, Object... fields) {
        return send("PUT", path, json(fields));
    }

    public Reply delete(String path) {
        return send("DELETE", path, null);
    }

    /** The body is bytes, or anything whose text is JSON. */
    public Reply send(String method, String path, Object body, String... headers) {
        var bytes = body == null
                ? new byte[0]
                : body instanceof byte[] raw ? raw : body.toString().getBytes(UTF_8);
        var request = HttpRequest.newBuilder(URI.create(address + (path.startsWith("/q/") ? "" : "/api/v1") + path))
                .timeout(Duration.ofMinutes(2))
                .header("Content-Type", "application/json")
                .header("Authorization", "Bearer " + token)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(bytes));
        for (int index = 0; index < headers.length; index += 2) {
            request.setHeader(headers[index], headers[index + 1]);
        }
        try {
            return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    public Client signIn(String username, String password) {
        return new Client(
                address,
                post("/auth/login", "username", username, "password", password)
                        .ok()
                        .get("accessToken")
                        .asText());
    }
}
