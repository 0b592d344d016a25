package org.crewbook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** What the app replied. */
public record Answer(HttpResponse<String> response) {

    public int status() {
        return response.statusCode();
    }

    public String body() {
        return response.body();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public JsonNode json() {
        return Api.JSON.readTree(body());
    }

    /** The value at a JSON pointer, which must be there; null for a JSON null. */
    public String text(String pointer) {
        JsonNode value = json().requiredAt(pointer);
        return value.isNull() ? null : value.asString();
    }

    public long version() {
        return json().required("version").asLong();
    }

    public String id() {
        return text("/id");
    }

    /** That field of every item of a list. */
    public List<String> each(String pointer) {
        return json().required("items")
                .valueStream()
                .map(item -> item.requiredAt(pointer).asString())
                .toList();
    }

    public Answer expect(int status) {
        assertThat(status()).as("%s answered %s", response.request(), body()).isEqualTo(status);
        return this;
    }

    public Answer expect(int status, String code) {
        expect(status);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(text("/code")).isEqualTo(code);
        assertThat(text("/detail")).as("every argument is filled in").doesNotContainPattern("\\{\\w+[},]");
        return this;
    }

    public Answer expect(int status, String code, String field) {
        assertThat(expect(status, code).text("/violations/0/field")).isEqualTo(field);
        return this;
    }
}
