package org.crewbook.store.web.payment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.crewbook.platform.api.ApiExceptionHandler;
import org.crewbook.platform.http.Failure;
import org.crewbook.shared.Refusal;
import org.crewbook.store.application.payment.CardGatewayService;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;

/** Hears from Stripe. It needs no sign-in: the signature says who is speaking. Any reply but 2xx makes Stripe try again. */
@Controller
class StripeWebhookController {
    /** A longer message is cut short, and then fails its signature. */
    private static final int MOST_BYTES = 1024 * 1024;

    private final CardGatewayService gateway;
    private final ApiExceptionHandler problems;

    StripeWebhookController(CardGatewayService gateway, ApiExceptionHandler problems) {
        this.gateway = gateway;
        this.problems = problems;
    }

    @PostMapping("/webhooks/stripe")
    void hear(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            gateway.hear(
                    new String(request.getInputStream().readNBytes(MOST_BYTES), UTF_8),
                    requireNonNullElse(request.getHeader("Stripe-Signature"), ""));
        } catch (Refusal refusal) {
            problems.send(Failure.of(refusal), request, response);
        }
    }
}
