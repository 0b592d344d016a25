package org.crewbook.platform.webhooks;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.io.entity.StringEntity;
import org.crewbook.platform.jobs.OutboxDispatcher;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Posts deliveries to their webhooks, signed as the Standard Webhooks specification says. */
@Component
@ConditionalOnWebApplication
class WebhookDispatcher extends OutboxDispatcher<WebhookDeliveryService.Due> {
    /** The specification asks for 15 to 30. */
    private static final int PATIENCE_SECONDS = 20;

    private final WebhookDeliveryService deliveries;
    private final WebhookDestinations destinations;
    private final Clock clock;

    WebhookDispatcher(WebhookDeliveryService deliveries, WebhookService hooks, Clock clock) {
        this.deliveries = deliveries;
        this.destinations = hooks.destinations();
        this.clock = clock;
    }

    @Override
    protected List<List<WebhookDeliveryService.Due>> due() {
        return deliveries.due();
    }

    @Override
    protected boolean claim(WebhookDeliveryService.Due due) {
        return deliveries.take(due);
    }

    @Override
    protected boolean deliver(WebhookDeliveryService.Due due) {
        String timestamp = Long.toString(clock.instant().getEpochSecond());
        HttpPost post = new HttpPost(due.url());
        post.setHeader("webhook-id", due.id());
        post.setHeader("webhook-timestamp", timestamp);
        post.setHeader(
                "webhook-signature",
                "v1,"
                        + Base64.getEncoder()
                                .encodeToString(new HmacUtils(
                                                HmacAlgorithms.HMAC_SHA_256,
                                                Base64.getDecoder()
                                                        .decode(due.secret()
                                                                .substring(WebhookService.SECRET_PREFIX.length())))
                                        .hmac(due.id() + "." + timestamp + "." + due.body())));
        post.setEntity(new StringEntity(due.body(), ContentType.APPLICATION_JSON));
        // A reply that trickles in would never trip a timeout between bytes.
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(post::cancel);
        try (CloseableHttpClient client = client()) {
            ClassicHttpResponse reply = client.executeOpen(null, post, null);
            // The body is never read.
            post.cancel();
            return settle(due, reply);
        } catch (IOException | IllegalStateException failure) {
            deliveries.settle(due, false, requireNonNullElse(failure.getMessage(), failure.toString()));
            return false;
        }
    }

    private boolean settle(WebhookDeliveryService.Due due, ClassicHttpResponse reply) {
        String result = "HTTP " + reply.getCode();
        boolean delivered = reply.getCode() / 100 == 2;
        if (reply.getCode() == HttpStatus.GONE.value()) {
            deliveries.stop(due, result);
            return false;
        }
        if (!delivered) {
            Optional.ofNullable(reply.getFirstHeader(HttpHeaders.RETRY_AFTER))
                    .flatMap(header -> waitIn(header.getValue().strip()))
                    .ifPresent(asked -> deliveries.pause(due, asked));
        }
        deliveries.settle(due, delivered, result);
        return delivered;
    }

    /** {@code Retry-After} is a number of seconds, or a date. */
    private Optional<Duration> waitIn(String retryAfter) {
        return retryAfter.matches("[0-9]{1,15}")
                ? Optional.of(Duration.ofSeconds(Long.parseLong(retryAfter)))
                : Optional.ofNullable(DateUtils.parseStandardDate(retryAfter))
                        .map(date -> Duration.between(clock.instant(), date));
    }

    private CloseableHttpClient client() {
        return HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDnsResolver(new SystemDefaultDnsResolver() {
                            @Override
                            public InetAddress[] resolve(String host) throws UnknownHostException {
                                return destinations.addressesOf(host);
                            }
                        })
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                                .setSocketTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                                .build())
                        .build())
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .setUserAgent("Crewbook")
                .build();
    }
}
