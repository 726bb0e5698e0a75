package flux.platform;

import static flux.harness.Operations.json;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.ApiDocument;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what would break a program that was written against an earlier OpenAPI document. */
final class Compatibility {
    /** Enums and unions in which the released app copes with a value that it does not know. Any other may not grow. */
    private static final Set<String> MAY_GROW = Set.of(
            "Change", // It skips the kind, and pulls it again once it is upgraded.
            "ReasonCode", // It shows the server's own message.
            "ReportLink", // The report's rows lead nowhere.
            "EntryKind"); // A statement names the line by its code, and still adds up.

    private final ApiDocument released;
    private final ApiDocument present;
    private final Set<String> breaks = new TreeSet<>();

    private Compatibility(ApiDocument released, ApiDocument present) {
        this.released = released;
        this.present = present;
    }

    static Set<String> breaksBetween(ApiDocument released, ApiDocument present) {
        var check = new Compatibility(released, present);
        var routes =
                present.routes().stream().collect(Collectors.toMap(Object::toString, ApiDocument.Route::description));
        released.routes()
                .forEach(route ->
                        check.compareRoute(route.toString(), route.description(), routes.get(route.toString())));
        return check.breaks;
    }

    private void compareRoute(String route, JsonNode then, JsonNode now) {
        if (now == null) {
            breaks.add(route + " is gone");
            return;
        }
        if (now.has("security") && !then.has("security")) {
            breaks.add(route + " now needs a token");
        }
        compare(route + " parameters", asObject(then.path("parameters")), asObject(now.path("parameters")), true);
        compareContent(route + " body", then.at("/requestBody/content"), now.at("/requestBody/content"), true);
        then.get("responses").forEachEntry((status, answer) -> {
            if (!now.get("responses").has(status)) {
                breaks.add(route + " no longer answers " + status);
            }
            compareContent(
                    route + " answer",
                    answer.path("content"),
                    now.get("responses").path(status).path("content"),
                    false);
        });
    }

    private void compareContent(String where, JsonNode then, JsonNode now, boolean isInput) {
        if (isInput && then.isMissingNode() && !now.isMissingNode()) {
            breaks.add(where + " is now required");
        }
        then.forEachEntry((type, content) ->
                compare(where, content.get("schema"), now.path(type).path("schema"), isInput));
    }

    private void compare(String where, JsonNode thenReference, JsonNode nowReference, boolean isInput) {
        var then = released.resolve(thenReference);
        var now = present.resolve(nowReference);
        if (now.isMissingNode()
                || !then.path("type").equals(now.path("type"))
                || !then.path("format").equals(now.path("format"))) {
            breaks.add(where + " is gone or has another type");
            return;
        }
        missing(then.path("enum"), now.path("enum"))
                .forEach(value -> breaks.add(where + " has lost the value " + value));
        if (isInput) {
            missing(now.path("required"), then.path("required"))
                    .forEach(name -> breaks.add(where + "." + name + " is now required"));
        } else {
            missing(then.path("required"), now.path("required"))
                    .forEach(name -> breaks.add(where + "." + name + " may now be absent"));
            refuseNewValues(where, nameOf(thenReference), then, now);
        }
        then.path("properties")
                .forEachEntry((name, schema) -> compare(
                        where + "." + name, schema, now.path("properties").path(name), isInput));
        Stream.of("items", "additionalProperties")
                .filter(then::has)
                .forEach(part -> compare(where + "[]", then.get(part), now.path(part), isInput));
        for (int index = 0; index < then.path("anyOf").size(); index++) {
            compare(where, then.get("anyOf").get(index), now.path("anyOf").path(index), isInput);
        }
        for (var option : then.path("oneOf")) {
            var same = now.path("oneOf")
                    .valueStream()
                    .filter(each -> tagOf(each).equals(tagOf(option)))
                    .findFirst();
            compare(where + "<" + tagOf(option) + ">", option, same.orElse(now.path("none")), isInput);
        }
    }

    private void refuseNewValues(String where, String name, JsonNode then, JsonNode now) {
        var known = valuesOf(then);
        if (known.isEmpty() || MAY_GROW.contains(name)) {
            return;
        }
        if (valuesOf(now).isEmpty()) {
            breaks.add(where + " may now be anything");
        }
        valuesOf(now).stream()
                .filter(value -> !known.contains(value))
                .forEach(value -> breaks.add(where + " has the new value " + value));
    }

    private static List<String> valuesOf(JsonNode schema) {
        return Stream.concat(
                        schema.path("enum").valueStream().map(JsonNode::asText),
                        schema.path("oneOf").valueStream().map(Compatibility::tagOf))
                .toList();
    }

    private static String nameOf(JsonNode reference) {
        return reference.path("$ref").asText().replace("#/components/schemas/", "");
    }

    private static String tagOf(JsonNode option) {
        return option.at("/properties/type/enum/0").asText()
                + option.at("/properties/kind/enum/0").asText();
    }

    private static Stream<String> missing(JsonNode these, JsonNode from) {
        return these.valueStream()
                .filter(value -> from.valueStream().noneMatch(value::equals))
                .map(JsonNode::asText);
    }

    private static JsonNode asObject(JsonNode parameters) {
        var properties = json();
        parameters.forEach(parameter -> properties.set(parameter.get("name").asText(), parameter.get("schema")));
        var required = parameters
                .valueStream()
                .filter(parameter -> parameter.path("required").asBoolean())
                .map(parameter -> parameter.get("name"));
        return json("properties", properties, "required", required.toList());
    }
}
