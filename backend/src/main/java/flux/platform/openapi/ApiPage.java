package flux.platform.openapi;

import static java.util.Objects.requireNonNull;

import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/** Serves Swagger UI at {@code /api/docs}, from the server's own jars. It is no part of the app, and no till caches it. */
@Singleton
class ApiPage {
    private static final String ADDRESS = "/api/docs";

    void route(@Observes Router router) throws IOException {
        var viewer = "/META-INF/resources/webjars/swagger-ui/" + viewerVersion();
        serve(router, ADDRESS, "/api-page/index.html", "text/html");
        serve(router, ADDRESS + "/start.js", "/api-page/start.js", "text/javascript");
        serve(router, ADDRESS + "/viewer.js", viewer + "/swagger-ui-bundle.js", "text/javascript");
        serve(router, ADDRESS + "/viewer.css", viewer + "/swagger-ui.css", "text/css");
    }

    private static void serve(Router router, String address, String resource, String mediaType) {
        router.get(address).blockingHandler(context -> {
            try (var content = open(resource)) {
                // Quarkus marks an answer as not to be compressed unless its route asks.
                context.response().headers().remove("Content-Encoding");
                context.response()
                        .putHeader("Content-Type", mediaType + "; charset=utf-8")
                        .end(Buffer.buffer(content.readAllBytes()));
            } catch (IOException unreadable) {
                context.fail(unreadable);
            }
        });
    }

    private static String viewerVersion() throws IOException {
        try (var content = open("/META-INF/maven/org.webjars/swagger-ui/pom.properties")) {
            var properties = new Properties();
            properties.load(content);
            return requireNonNull(properties.getProperty("version"));
        }
    }

    private static InputStream open(String resource) {
        return requireNonNull(ApiPage.class.getResourceAsStream(resource), resource);
    }
}
