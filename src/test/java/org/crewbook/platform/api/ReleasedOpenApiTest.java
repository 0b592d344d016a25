package org.crewbook.platform.api;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crewbook.testing.App;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Today's OpenAPI description may add to a released one, and must keep all that a generated client relies on. */
class ReleasedOpenApiTest {

    /** These are for people to read, unless they name a schema's property. */
    private static final Set<String> PROSE = Set.of("description", "summary");

    /** A price's steps were described as a checklist's, because two classes had one name. The JSON was never that. */
    private static final List<String> CORRECTED = List.of("/components/schemas/PricedLine/properties/steps/items/$ref");

    private static JsonNode today() {
        return App.shared().anonymous().get("/openapi.json").expect(200).json();
    }

    private static JsonNode released() throws IOException {
        return JsonMapper.shared()
                .readTree(Files.readString(Path.of("src/test/resources/released/openapi-0ae0122.json")));
    }

    @Test
    void keepsEveryReleasedRouteOperationIdSchemaFieldAndConstant() throws IOException {
        assertThat(breaks(released(), today())).isEqualTo(CORRECTED);
    }

    @Test
    void noticesWhatWouldBreakAClient() throws IOException {
        JsonNode changed = released();
        ((ObjectNode) changed.at("/paths/~1api~1v1~1tasks/post")).put("operationId", "create");
        ((ObjectNode) changed.at("/components/schemas/Task/properties")).remove("description");
        ((ArrayNode) changed.at("/components/schemas/Task/properties/state/enum")).remove(0);
        ((ArrayNode) changed.at("/paths/~1api~1v1~1tasks/post/parameters"))
                .addObject()
                .put("name", "project")
                .put("required", true);

        assertThat(breaks(released(), changed))
                .containsExactlyInAnyOrder(
                        "/paths//api/v1/tasks/post/operationId",
                        "/paths//api/v1/tasks/post/parameters/project",
                        "/components/schemas/Task/properties/description",
                        "/components/schemas/Task/properties/state/enum/\"OPEN\"");
    }

    private static List<String> breaks(JsonNode released, JsonNode today) {
        List<String> found = new ArrayList<>();
        List.of("/paths", "/components").forEach(part -> compare(part, released.at(part), today.at(part), found));
        return found;
    }

    private static void compare(String path, JsonNode released, JsonNode today, List<String> found) {
        if (today.isMissingNode() || (released.isValueNode() && !released.equals(today))) {
            found.add(path);
        } else if (released.isArray()) {
            Map<String, JsonNode> added = byName(today);
            byName(released)
                    .forEach((name, item) -> compare(
                            path + "/" + name, item, requireNonNullElse(added.remove(name), today.path(-1)), found));
            added.keySet().stream()
                    .filter(name -> added.get(name).path("required").asBoolean(false))
                    .forEach(name -> found.add(path + "/" + name));
        } else {
            released.properties().stream()
                    .filter(member -> !(PROSE.contains(member.getKey())
                            && member.getValue().isString()))
                    .forEach(member -> compare(
                            path + "/" + member.getKey(), member.getValue(), today.path(member.getKey()), found));
        }
    }

    private static Map<String, JsonNode> byName(JsonNode array) {
        Map<String, JsonNode> items = new LinkedHashMap<>();
        array.forEach(item -> items.put(item.has("name") ? item.get("name").asString() : item.toString(), item));
        return items;
    }
}
