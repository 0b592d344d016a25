package org.crewbook.platform.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** The OpenAPI description, rearranged for a person to read. */
record ApiReference(Map<String, List<Route>> routesByTag, Map<String, List<Field>> records) {

    record Route(
            String method,
            String path,
            String summary,
            List<Field> parameters,
            List<Field> body,
            String status,
            String reply) {}

    record Field(String name, String type, String description) {}

    static ApiReference of(JsonNode api) {
        JsonNode schemas = api.path("components").path("schemas");
        Map<String, List<Route>> routes = new TreeMap<>();
        Set<String> bodies = new HashSet<>();
        api.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    String body = typeOf(schemaOf(operation.path("requestBody")));
                    bodies.add(body);
                    routes.computeIfAbsent(operation.path("tags").path(0).asString(""), tag -> new ArrayList<>())
                            .add(route(method, path, operation, fieldsOf(schemas.path(body))));
                }));
        routes.values().forEach(list -> list.sort(Comparator.comparing(Route::path)));
        Map<String, List<Field>> records = new TreeMap<>();
        schemas.forEachEntry((name, schema) -> records.put(name, fieldsOf(schema)));
        records.keySet().removeAll(bodies);
        return new ApiReference(routes, records);
    }

    private static Route route(String method, String path, JsonNode operation, List<Field> body) {
        List<Field> parameters = operation
                .path("parameters")
                .valueStream()
                .filter(parameter -> parameter.path("in").asString("").equals("query"))
                .map(parameter -> new Field(
                        parameter.path("name").asString(""),
                        typeOf(parameter.path("schema")),
                        parameter.path("description").asString("")))
                .toList();
        String status = Collections.min(operation.path("responses").propertyNames());
        return new Route(
                method.toUpperCase(Locale.ROOT),
                path,
                (operation.path("summary").asString("") + ". "
                                + operation.path("description").asString(""))
                        .strip(),
                parameters,
                body,
                status,
                typeOf(schemaOf(operation.path("responses").path(status))));
    }

    private static JsonNode schemaOf(JsonNode message) {
        JsonNode content = message.path("content");
        return content.valueStream().findFirst().orElse(content).path("schema");
    }

    private static List<Field> fieldsOf(JsonNode schema) {
        return schema.path("properties")
                .propertyStream()
                .map(field -> new Field(
                        field.getKey(),
                        typeOf(field.getValue()),
                        field.getValue().path("description").asString("")))
                .toList();
    }

    private static String typeOf(JsonNode schema) {
        if (schema.has("$ref")) {
            return schema.path("$ref").asString().replaceAll(".*/", "");
        }
        if (schema.has("enum")) {
            return schema.path("enum")
                    .valueStream()
                    .map(value -> value.asString("null"))
                    .collect(Collectors.joining(" | "));
        }
        if (schema.has("items")) {
            return typeOf(schema.path("items")) + "[]";
        }
        if (schema.has("oneOf")) {
            return schema.path("oneOf").valueStream().map(ApiReference::typeOf).collect(Collectors.joining(" | "));
        }
        JsonNode type = schema.path("type");
        return schema.path("format").asString((type.isArray() ? type.path(0) : type).asString(""));
    }
}
