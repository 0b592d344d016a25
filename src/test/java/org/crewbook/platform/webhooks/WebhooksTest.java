package org.crewbook.platform.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.apache.commons.codec.digest.HmacUtils;
import org.crewbook.store.Shop;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.TestClock;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WebhooksTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @ParameterizedTest
    @EnumSource(Database.class)
    void eventsArriveSignedAfterAFailureAndNoRedirectIsFollowed(Database database) {
        WireMockServer receiver = new WireMockServer(
                WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());
        receiver.start();
        try (App app = App.empty(database)) {
            Api admin = app.admin();
            Answer hook = admin.post(
                            "/webhooks",
                            "url",
                            "http://127.0.0.1:" + receiver.port() + "/in",
                            "topics",
                            List.of("TASK", "TRANSFER", "ORDER"))
                    .expect(201);
            String log = "/webhooks/" + hook.id() + "/deliveries";
            assertThat(admin.get("/webhooks").body()).doesNotContain(hook.text("/secret"));
            receiver.stubFor(
                    WireMock.post("/in").willReturn(WireMock.status(307).withHeader("Location", "/elsewhere")));

            admin.post("/tasks", "title", "").expect(422);
            admin.task("Oil the lathe", null);
            await().atMost(PATIENCE)
                    .until(() -> "HTTP 307".equals(admin.get(log).text("/items/0/lastResult")));
            assertThat(admin.get(log).each("/status")).containsExactly("WAITING");

            receiver.stubFor(WireMock.post("/in").willReturn(WireMock.noContent()));
            admin.transfer(admin.account("From", null, "5"), admin.account("To", null, "0"), "5")
                    .expect(201);
            Shop shop = new Shop(admin, "USD");
            shop.order(admin.person("Buyer"), null, shop.product("BOOKS", "0", 1), 1)
                    .expect(201);
            app.travelTo(Instant.now().plusSeconds(60).toString());
            await().atMost(PATIENCE)
                    .untilAsserted(
                            () -> assertThat(admin.get(log).each("/status")).containsOnly("DELIVERED"));

            assertThat(admin.get(log).each("/event"))
                    .map(event -> event.replaceAll("\\..*", ""))
                    .contains("task", "transfer", "order");
            List<LoggedRequest> received = receiver.findAll(WireMock.anyRequestedFor(WireMock.anyUrl()));
            assertThat(received.get(0).getBodyAsString()).contains("Oil the lathe");
            assertThat(received).allSatisfy(request -> {
                assertThat(request.getUrl()).isEqualTo("/in");
                assertThat(request.getHeader("webhook-signature"))
                        .isEqualTo(signatureOf(request, hook.text("/secret")));
            });
            try (Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
                assertThat(visitor.open("/settings/webhooks")
                                .click("#Webhooks a")
                                .texts("#Deliveries .tag"))
                        .containsOnly("Delivered");
            }
            assertRestsWhenAskedAndStopsWhenGone(app, receiver, "/webhooks/" + hook.id());
        } finally {
            receiver.stop();
        }
    }

    private static void assertRestsWhenAskedAndStopsWhenGone(App app, WireMockServer receiver, String hook) {
        Api admin = app.admin();
        TestClock clock = app.bean(TestClock.class);
        receiver.stubFor(WireMock.post("/in").willReturn(WireMock.status(429).withHeader("Retry-After", "7200")));
        admin.task("Too soon", null);
        await().atMost(PATIENCE)
                .until(() -> "HTTP 429".equals(admin.get(hook + "/deliveries").text("/items/0/lastResult")));

        receiver.stubFor(WireMock.post("/in").willReturn(WireMock.status(410)));
        clock.set(clock.instant().plus(Duration.ofHours(1)));
        assertThat(app.bean(WebhookDeliveryService.class).due())
                .as("during the rest")
                .isEmpty();
        clock.set(clock.instant().plus(Duration.ofHours(1)));
        await().atMost(PATIENCE)
                .until(() -> "FAILED".equals(admin.get(hook + "/deliveries").text("/items/0/status")));

        long before = app.count("webhook_delivery");
        admin.task("For nobody", null);
        assertThat(app.count("webhook_delivery")).isEqualTo(before);
        assertThat(admin.get("/webhooks").each("/stopped")).containsExactly("true");
    }

    private static String signatureOf(LoggedRequest request, String secret) {
        byte[] key = Base64.getDecoder().decode(secret.substring("whsec_".length()));
        String signed = request.getHeader("webhook-id") + "." + request.getHeader("webhook-timestamp") + "."
                + request.getBodyAsString();
        return "v1," + Base64.getEncoder().encodeToString(new HmacUtils("HmacSHA256", key).hmac(signed));
    }
}
