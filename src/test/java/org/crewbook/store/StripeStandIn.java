package org.crewbook.store;

import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** WireMock, answering as Stripe's reference says that Checkout does. A payment's session is named after it. */
public final class StripeStandIn {
    private static final String SECRET = "whsec_invented";
    private static final String SESSIONS = "/v1/checkout/sessions";

    private final WireMockServer server = new WireMockServer(
            WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());

    public StripeStandIn() {
        server.start();
    }

    public String[] settings() {
        return new String[] {
            "--crewbook.stripe.secret-key=sk_test_invented",
            "--crewbook.stripe.webhook-secret=" + SECRET,
            "--crewbook.stripe.url=" + url()
        };
    }

    public String url() {
        return "http://127.0.0.1:" + server.port();
    }

    public void willOpen(String payment) {
        String open = session(payment, "open", "unpaid", 0, "null");
        server.stubFor(post(SESSIONS).withRequestBody(containing(payment)).willReturn(okJson(open)));
        server.stubFor(
                post(pathOf(payment) + "/expire").willReturn(okJson(session(payment, "expired", "unpaid", 0, "null"))));
        server.stubFor(get("/pay/" + payment)
                .willReturn(WireMock.okForContentType("text/html", "<html><h1>Pay here</h1></html>")));
        says(payment, open);
    }

    public void willRefuse(String payment, int status) {
        server.stubFor(post(SESSIONS)
                .withRequestBody(containing(payment))
                .willReturn(jsonResponse(
                        "{\"error\": {\"type\": \"invalid_request_error\", \"message\": \"Too small.\"}}", status)));
    }

    public void paid(String payment, long cents) {
        says(payment, session(payment, "complete", "paid", cents, intent("succeeded")));
    }

    public void unpaid(String payment, String intentStatus) {
        says(payment, session(payment, "complete", "unpaid", 0, intent(intentStatus)));
    }

    public void hasForgotten(String payment) {
        server.stubFor(get(urlPathEqualTo(pathOf(payment)))
                .willReturn(jsonResponse(
                        "{\"error\": {\"type\": \"invalid_request_error\", \"code\": \"resource_missing\"}}", 404)));
    }

    public void isAway(String payment) {
        server.stubFor(get(urlPathEqualTo(pathOf(payment)))
                .willReturn(jsonResponse("{\"error\": {\"type\": \"api_error\"}}", 500)));
    }

    /** Each is a reporting category, an amount and a fee, in cents. */
    public void hasBalanceTransactions(Instant at, String... transactions) {
        String data = Arrays.stream(transactions)
                .map(one -> one.split(" ", -1))
                .map(one ->
                        "{\"object\": \"balance_transaction\", \"id\": \"txn_%1$s\", \"reporting_category\": \"%1$s\", \"amount\": %2$s, \"fee\": %3$s, \"currency\": \"usd\", \"created\": %4$d}"
                                .formatted(one[0], one[1], one[2], at.getEpochSecond()))
                .collect(Collectors.joining(","));
        server.stubFor(get(urlPathEqualTo("/v1/balance_transactions"))
                .willReturn(okJson("{\"object\": \"list\", \"has_more\": false, \"data\": [" + data + "]}")));
    }

    public List<LoggedRequest> openings(String payment) {
        return server.findAll(postRequestedFor(urlPathEqualTo(SESSIONS)).withRequestBody(containing(payment)));
    }

    public int expiries(String payment) {
        return server.findAll(postRequestedFor(urlPathEqualTo(pathOf(payment) + "/expire")))
                .size();
    }

    public static String event(String type, String payment) {
        return "{\"object\": \"event\", \"type\": \"checkout.session.%s\", \"data\": {\"object\": {\"object\": \"checkout.session\", \"id\": \"cs_%s\", \"note\": \"ü\"}}}"
                .formatted(type, payment);
    }

    /** Signs by the documented recipe rather than with the library, so that the two are checked against each other. */
    public static String signature(String message, Instant at) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(SECRET.getBytes(UTF_8), "HmacSHA256"));
            return "t=" + at.getEpochSecond() + ",v1="
                    + HexFormat.of().formatHex(mac.doFinal((at.getEpochSecond() + "." + message).getBytes(UTF_8)));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void says(String payment, String session) {
        server.stubFor(get(urlPathEqualTo(pathOf(payment))).willReturn(okJson(session)));
    }

    private static String pathOf(String payment) {
        return SESSIONS + "/cs_" + payment;
    }

    private static String intent(String status) {
        return "{\"object\": \"payment_intent\", \"id\": \"pi_1\", \"status\": \"" + status + "\"}";
    }

    private String session(String payment, String status, String paymentStatus, long cents, String intent) {
        return """
                {"object": "checkout.session", "id": "cs_%s", "status": "%s", "payment_status": "%s", "currency": "usd",
                 "amount_total": %d, "payment_intent": %s, "url": %s}""".formatted(
                        payment,
                        status,
                        paymentStatus,
                        cents,
                        intent,
                        status.equals("open") ? "\"" + url() + "/pay/" + payment + "\"" : "null");
    }
}
