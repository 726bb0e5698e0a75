package flux.platform.openapi;

import flux.platform.Problem;
import flux.platform.http.Deferred;
import flux.platform.http.Needs;
import flux.platform.http.Open;
import flux.platform.http.OrJson;
import flux.platform.json.Patch;
import flux.platform.json.TextValues;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Completes the scanned OpenAPI document with each route's purpose, permission, bodies and problems. */
@OpenApiFilter(OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
    private static final String JSON = "application/json";
    private static final String BYTES = "application/octet-stream";

    private final Schemas schemas = new Schemas();

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getPaths()
                .getPathItems()
                .values()
                .forEach(path -> path.getOperations().values().forEach(this::describe));
        var bearer = OASFactory.createSecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .description("A person's access token, or a till's credential.");
        api.setComponents(OASFactory.createComponents().schemas(schemas.named()).addSecurityScheme("bearer", bearer));
    }

    private void describe(Operation operation) {
        var method = methodOf(operation.getOperationId());
        var area = method.getDeclaringClass().getSimpleName().replace("Routes", "");
        operation.operationId(area + "." + method.getName()).tags(List.of(area));
        var needs = method.getAnnotation(Needs.class);
        if (needs == null) {
            operation.summary(method.getAnnotation(Open.class).to());
        } else {
            operation
                    .summary(needs.to())
                    .addSecurityRequirement(
                            OASFactory.createSecurityRequirement().addScheme("bearer"))
                    .addExtension("x-capability", TextValues.nameOf(needs.value()));
        }
        describeInput(operation, method);
        describeAnswers(operation, method);
    }

    private void describeInput(Operation operation, Method method) {
        var types = new HashMap<String, Type>();
        operation.setRequestBody(null);
        for (var parameter : method.getParameters()) {
            var type = parameter.getType();
            if (type.isRecord() || type == Patch.class || type == Deferred.class || type == InputStream.class) {
                var content = type == InputStream.class
                        ? bytes()
                        : content(JSON, schemas.of(parameter.getParameterizedType()));
                operation.setRequestBody(
                        OASFactory.createRequestBody().required(true).content(content));
            } else if (parameter.isAnnotationPresent(BeanParam.class)) {
                Stream.of(type.getDeclaredFields())
                        .forEach(field -> types.put(field.getName(), field.getGenericType()));
            } else {
                types.put(parameter.getName(), parameter.getParameterizedType());
            }
        }
        types.put("locationId", UUID.class);
        if (operation.getParameters() != null) {
            operation
                    .getParameters()
                    .forEach(given -> given.setSchema(schemas.of(types.getOrDefault(given.getName(), String.class))));
        }
    }

    private void describeAnswers(Operation operation, Method method) {
        var status = method.getAnnotation(ResponseStatus.class);
        var success = OASFactory.createAPIResponse().description("Done");
        var returned = method.getReturnType();
        if (returned == Response.class) {
            var content = bytes();
            var json = method.getAnnotation(OrJson.class);
            if (json != null) {
                content.addMediaType(JSON, OASFactory.createMediaType().schema(schemas.of(json.value())));
            }
            success.content(content);
        } else if (returned != void.class) {
            success.content(content(JSON, schemas.of(method.getGenericReturnType())));
        }
        APIResponse refusal = OASFactory.createAPIResponse()
                .description("A problem")
                .content(content("application/problem+json", schemas.of(Problem.ProblemDetail.class)));
        var code = status != null ? status.value() : returned == void.class ? 204 : 200;
        operation.setResponses(OASFactory.createAPIResponses()
                .addAPIResponse(String.valueOf(code), success)
                .addAPIResponse("default", refusal));
    }

    private static Content bytes() {
        return content(BYTES, Schemas.typed(Schema.SchemaType.STRING).format("binary"));
    }

    private static Content content(String mediaType, Schema schema) {
        return OASFactory.createContent()
                .addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
    }

    /** The scanner names each operation {@code package.Class_method}. */
    private static Method methodOf(String operationId) {
        int split = operationId.lastIndexOf('_');
        try {
            return Stream.of(Class.forName(operationId.substring(0, split)).getDeclaredMethods())
                    .filter(method -> method.getName().equals(operationId.substring(split + 1)))
                    .findFirst()
                    .orElseThrow();
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(missing);
        }
    }
}
