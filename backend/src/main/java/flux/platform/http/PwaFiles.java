package flux.platform.http;

import static java.util.Objects.requireNonNullElse;

import flux.platform.Settings;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.impl.MimeMapping;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Serves the built PWA. Any address that is not a file or the API gets the app, which routes by itself. */
@Singleton
class PwaFiles {
    private record Encoding(String name, String suffix) {}

    private static final List<Encoding> ENCODINGS = List.of(new Encoding("br", ".br"), new Encoding("gzip", ".gz"));

    private final Path root;

    PwaFiles(Settings settings) {
        root = Path.of(settings.pwaDir()).toAbsolutePath().normalize();
    }

    void route(@Observes Router router) {
        router.routeWithRegex("/(?!api/|q/).*")
                .method(HttpMethod.GET)
                .method(HttpMethod.HEAD)
                .handler(this::serve);
    }

    private void serve(RoutingContext context) {
        var path = context.normalizedPath();
        var file = root.resolve(path.contains(".") ? path.substring(1) : "index.html")
                .normalize();
        if (!file.startsWith(root) || !Files.isRegularFile(file)) {
            context.response().setStatusCode(404).end();
            return;
        }
        var response = context.response()
                .putHeader("Content-Type", mediaType(file.toString()))
                .putHeader("Vary", "Accept-Encoding")
                // Files under assets/ have their content's hash in their name.
                .putHeader(
                        "Cache-Control",
                        path.startsWith("/assets/") ? "public, max-age=31536000, immutable" : "no-cache");
        var accepted = requireNonNullElse(context.request().getHeader("Accept-Encoding"), "");
        for (var encoding : ENCODINGS) {
            if (accepted.contains(encoding.name()) && Files.isRegularFile(Path.of(file + encoding.suffix()))) {
                response.putHeader("Content-Encoding", encoding.name()).sendFile(file + encoding.suffix());
                return;
            }
        }
        response.sendFile(file.toString());
    }

    private static String mediaType(String file) {
        if (file.endsWith(".webmanifest")) {
            return "application/manifest+json";
        }
        if (file.endsWith(".wasm")) {
            return "application/wasm";
        }
        return requireNonNullElse(MimeMapping.getMimeTypeForFilename(file), "application/octet-stream");
    }
}
