package flux.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Calls Flux over HTTP, and takes any refusal for a failure of the run. */
record Api(String address, String token) {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Api signIn(String address, String username, String password) {
        var session = new Api(address, "").post("/auth/login", Map.of("username", username, "password", password));
        return new Api(address, session.get("accessToken").asText());
    }

    static byte[] bytesOf(Object body) {
        return body instanceof byte[] bytes
                ? bytes
                : JSON.valueToTree(body).toString().getBytes(UTF_8);
    }

    JsonNode get(String path) {
        return parse(
                send(request(path), HttpResponse.BodyHandlers.ofByteArray()).body());
    }

    JsonNode post(String path, Object body) {
        return parse(postForAnswer(path, body).body());
    }

    HttpResponse<byte[]> postForAnswer(String path, Object body) {
        return send(
                request(path).POST(HttpRequest.BodyPublishers.ofByteArray(bytesOf(body))),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    /** Every row of a paged list. */
    List<JsonNode> all(String path) {
        var rows = new ArrayList<JsonNode>();
        for (String cursor = ""; cursor != null; ) {
            var page = get(path + "?limit=1000&cursor=" + cursor);
            page.get("data").forEach(rows::add);
            cursor = page.get("next").textValue();
        }
        return rows;
    }

    /** Reads a download to its end, and returns its size. */
    long download(String path) throws IOException {
        try (var body =
                send(request(path), HttpResponse.BodyHandlers.ofInputStream()).body()) {
            return body.transferTo(OutputStream.nullOutputStream());
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + "/api/v1" + path))
                .timeout(Duration.ofMinutes(5))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json");
    }

    private static <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> handler) {
        try {
            var response = HTTP.send(request.build(), handler);
            if (response.statusCode() >= 300) {
                var detail = response.body() instanceof byte[] body ? new String(body, UTF_8) : "";
                throw new IllegalStateException(
                        response.request() + " answered " + response.statusCode() + " " + detail);
            }
            return response;
        } catch (IOException failure) {
            throw new IllegalStateException(
                    "Flux does not answer at " + request.build().uri(), failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    private static JsonNode parse(byte[] body) {
        try {
            return JSON.readTree(body);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
