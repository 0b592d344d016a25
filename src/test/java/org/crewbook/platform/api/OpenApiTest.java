package org.crewbook.platform.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest {

    private final App app = App.shared();

    @Test
    void describesTheRoutesWithOurOwnTypesAndNoDanglingReference() {
        JsonNode api = app.anonymous().get("/openapi.json").expect(200).json();
        JsonNode schemas = api.at("/components/schemas");

        assertThat(api.at("/paths/~1api~1v1~1transfers/post/parameters").findValuesAsString("name"))
                .containsExactly("Idempotency-Key");
        assertThat(schemas.at("/Money/properties").propertyNames()).containsExactly("value", "currency");
        assertThat(schemas.at("/TaskFields/properties/assigneeId/format").asString())
                .isEqualTo("uuid");
        assertThat(schemas.at("/Person/properties/id/format").asString()).isEqualTo("uuid");
        assertThat(api.findValuesAsString("$ref"))
                .isNotEmpty()
                .allMatch(reference -> !api.at(reference.substring(1)).isMissingNode());
    }

    @Test
    void theReferencePageListsEveryOperation() {
        int operations = app.anonymous()
                .get("/openapi.json")
                .json()
                .findValues("operationId")
                .size();

        try (Visitor visitor = new Visitor(app.url()).open("/api/docs")) {
            assertThat(visitor.texts(".route summary"))
                    .hasSize(operations)
                    .anyMatch(route -> route.startsWith("POST /api/v1/transfers"));
        }
    }
}
