package org.crewbook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A client of the JSON API. Bodies are given as alternating names and values. */
public record Api(String url, Map<String, String> headers) {

    static final JsonMapper JSON = new JsonMapper();

    static {
        // Tomcat closes a connection after an idle minute, and a POST that is sent just then is lost.
        System.setProperty("jdk.httpclient.keepalive.timeout", "20");
    }

    /** The benchmarks set a longer one, for their largest imports. */
    private static final Duration TIMEOUT = Duration.ofSeconds(Long.getLong("api.timeoutSeconds", 60));

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static Api at(String url) {
        return new Api(url, Map.of("Content-Type", "application/json"));
    }

    public static Map<String, Object> money(String value, String currency) {
        return Map.of("value", value, "currency", currency);
    }

    public static Map<String, Object> usd(String value) {
        return money(value, "USD");
    }

    public Api signIn(String email, String password) {
        return withToken(post("/tokens", "email", email, "password", password)
                .expect(201)
                .text("/token"));
    }

    public Api withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(url, more);
    }

    public Api withNewKey() {
        return with("Idempotency-Key", UUID.randomUUID().toString());
    }

    public Api movedTo(String otherUrl) {
        return new Api(otherUrl, headers);
    }

    public Answer get(String path) {
        return send("GET", path, null);
    }

    public Answer delete(String path) {
        return send("DELETE", path, null);
    }

    public Answer post(String path, Object... fields) {
        return send("POST", path, fields.length == 0 ? null : json(fields));
    }

    public Answer put(String path, Object... fields) {
        return send("PUT", path, json(fields));
    }

    public Answer patch(String path, Object... fields) {
        return send("PATCH", path, json(fields));
    }

    public Answer send(String method, String path, String body) {
        return outside(method, "/api/v1" + path, body);
    }

    /** A request to any path of the app. */
    public Answer outside(String method, String path, String body) {
        return new Answer(exchange(
                method, path, body == null ? null : body.getBytes(UTF_8), HttpResponse.BodyHandlers.ofString()));
    }

    public Answer upload(String path, byte[] file) {
        return new Answer(with("Content-Type", "application/octet-stream")
                .exchange("POST", "/api/v1" + path, file, HttpResponse.BodyHandlers.ofString()));
    }

    public byte[] download(String path) {
        HttpResponse<byte[]> reply = exchange("GET", "/api/v1" + path, null, HttpResponse.BodyHandlers.ofByteArray());
        assertThat(reply.statusCode()).as(path).isEqualTo(200);
        return reply.body();
    }

    private <T> HttpResponse<T> exchange(String method, String path, byte[] body, HttpResponse.BodyHandler<T> reader) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(TIMEOUT)
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        try {
            return HTTP.send(request.build(), reader);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    public String person(String name) {
        return post("/people", "name", name).expect(201).id();
    }

    public String task(String title, String assigneeId) {
        return post("/tasks", "title", title, "assigneeId", assigneeId)
                .expect(201)
                .id();
    }

    public String queued(String title, String personId) {
        return post("/tasks", "title", title, "assigneeId", personId, "wait", true)
                .expect(201)
                .id();
    }

    /** The titles of a list of tasks. */
    public List<String> titles(String query) {
        return get("/tasks?" + query).expect(200).each("/title");
    }

    public Answer upload(String path, String fileName, String content) {
        String body = "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + fileName
                + "\"\r\nContent-Type: text/html\r\n\r\n" + content + "\r\n--edge--\r\n";
        return with("Content-Type", "multipart/form-data; boundary=edge").send("POST", path, body);
    }

    public String personWithOpenTasks(String name, int count) {
        String id = person(name);
        IntStream.range(0, count).forEach(number -> task("Task " + number, id));
        return id;
    }

    /** A dollar account with that much in it. */
    public String account(String name, String ownerId, String dollars) {
        return account(name, ownerId, dollars, "USD");
    }

    public String account(String name, String ownerId, String amount, String unit) {
        String id = post("/accounts", "name", name, "currency", unit, "ownerId", ownerId)
                .expect(201)
                .id();
        if (!amount.equals("0")) {
            post("/accounts/" + id + "/deposits", "amount", money(amount, unit)).expect(201);
        }
        return id;
    }

    public Answer transfer(String fromId, String toId, String dollars) {
        return transfer(fromId, toId, dollars, "USD");
    }

    public Answer transfer(String fromId, String toId, String amount, String unit) {
        return post("/transfers", "fromId", fromId, "toId", toId, "amount", money(amount, unit));
    }

    public Answer sendBytes(String method, String path, String content) {
        return with("Content-Type", "application/octet-stream").send(method, path, content);
    }

    /** A market order at a dollar each. */
    public Answer trade(String side, Map<String, Object> quantity, String unitAccountId, String dollarAccountId) {
        return post(
                "/market-orders",
                "side",
                side,
                "quantity",
                quantity,
                "price",
                usd("1"),
                "unitAccountId",
                unitAccountId,
                "moneyAccountId",
                dollarAccountId);
    }

    public String balance(String accountId) {
        return get("/accounts/" + accountId).expect(200).text("/balance/value");
    }

    /** Every item of a list, page after page. */
    public List<JsonNode> all(String pathWithQuery) {
        List<JsonNode> items = new ArrayList<>();
        String after = "";
        while (after != null) {
            Answer page = get(pathWithQuery + "&after=" + after).expect(200);
            page.json().get("items").forEach(items::add);
            after = page.text("/next");
        }
        return items;
    }

    private static String json(Object... fields) {
        Map<Object, Object> body = new LinkedHashMap<>();
        for (int index = 0; index < fields.length; index += 2) {
            body.put(fields[index], fields[index + 1]);
        }
        return JSON.writeValueAsString(body);
    }
}
