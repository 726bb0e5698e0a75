package flux.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;

/** The OpenAPI document that the running server gives. */
public record ApiDocument(JsonNode root) {
    public record Route(String method, String path, JsonNode description) {
        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    public static ApiDocument served() {
        return new ApiDocument(Server.shared().stranger().get("/openapi.json").ok());
    }

    public List<Route> routes() {
        return root.get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> new Route(
                                method.getKey().toUpperCase(Locale.ROOT),
                                path.getKey().replace("/api/v1", ""),
                                method.getValue())))
                .toList();
    }

    public List<String> operationTypes() {
        return root.at("/components/schemas/Operation/oneOf")
                .valueStream()
                .map(operation -> operation.get("title").asText())
                .toList();
    }

    public JsonNode resolve(JsonNode schema) {
        return schema.has("$ref") ? root.at(schema.get("$ref").asText().substring(1)) : schema;
    }
}
