package org.crewbook.store.infrastructure;

import static java.util.Objects.requireNonNullElse;

import com.stripe.StripeClient;
import com.stripe.exception.InvalidRequestException;
import com.stripe.exception.SignatureVerificationException;
import com.stripe.exception.StripeException;
import com.stripe.model.BalanceTransaction;
import com.stripe.model.PaymentIntent;
import com.stripe.model.StripeCollection;
import com.stripe.model.checkout.Session;
import com.stripe.net.RequestOptions;
import com.stripe.net.Webhook;
import com.stripe.param.BalanceTransactionListParams;
import com.stripe.param.checkout.SessionCreateParams;
import com.stripe.param.checkout.SessionRetrieveParams;
import com.stripe.service.checkout.SessionService;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.commonmark.node.Text;
import org.crewbook.ledger.domain.Movement;
import org.crewbook.platform.AdminWarning;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.payment.CardGateway;
import org.crewbook.store.domain.payment.CardPayment;
import org.crewbook.store.domain.payment.CardStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Takes cards and wallets through Stripe Checkout. It is off until both of its keys are set. */
@Component
class StripeCardGateway implements CardGateway, AdminWarning {
    private static final Logger LOG = LoggerFactory.getLogger(StripeCardGateway.class);
    private static final int PATIENCE_MILLIS = 15_000;
    private static final long PAGE = 100;

    /** Stripe opens no session for under 30 minutes, and the payer may set out at the last moment. */
    private static final Duration MARGIN = Duration.ofMinutes(35);

    /** Stripe repeats its first answer to a key, even a 500, so a later attempt needs another. */
    private static final Duration KEY_LIFE = Duration.ofMinutes(5);

    private interface Call {
        Session make() throws StripeException;
    }

    private final String secretKey;
    private final String webhookSecret;
    private final JsonMapper json;
    private final Clock clock;

    /** Built at the first call, so that the library is not loaded where nobody pays by card. */
    private final Supplier<StripeClient> client;

    StripeCardGateway(
            @Value("${crewbook.stripe.secret-key:}") String secretKey,
            @Value("${crewbook.stripe.webhook-secret:}") String webhookSecret,
            @Value("${crewbook.stripe.url:https://api.stripe.com}") String url,
            JsonMapper json,
            Clock clock) {
        this.secretKey = secretKey.strip();
        this.webhookSecret = webhookSecret.strip();
        this.json = json;
        this.clock = clock;
        this.client = SingletonSupplier.of(() -> clientAt(url));
    }

    @Override
    public boolean takes(Unit unit) {
        return isOn() && Unit.findCurrency(unit.code()).isPresent();
    }

    @Override
    public Optional<Text> warning() {
        return Optional.of(new Text("card.test.keys", "/card-payments/tests")).filter(text -> isOn() && hasTestKey());
    }

    @Override
    public void requireTakes(Money amount, String field) {
        if (!takes(amount.unit())) {
            throw Violation.of("CARD.NOT_OFFERED")
                    .at(field)
                    .with("currency", amount.unit().code())
                    .refusal();
        }
        if (StripeAmounts.of(amount).isEmpty()) {
            throw Violation.of("CARD.TOO_FINE").at(field).with("amount", amount).refusal();
        }
    }

    /** Stripe refuses a key that comes again with other parameters, so all of them follow from the payment. */
    @Override
    public Report open(CardPayment payment, String returnUrl) {
        SessionCreateParams.LineItem.PriceData price = SessionCreateParams.LineItem.PriceData.builder()
                .setCurrency(currencyOf(payment))
                .setUnitAmount(StripeAmounts.of(payment.amount()).orElseThrow())
                .setProductData(SessionCreateParams.LineItem.PriceData.ProductData.builder()
                        .setName(payment.label())
                        .build())
                .build();
        SessionCreateParams wanted = SessionCreateParams.builder()
                .setMode(SessionCreateParams.Mode.PAYMENT)
                .setClientReferenceId(payment.id().toString())
                .addLineItem(SessionCreateParams.LineItem.builder()
                        .setQuantity(1L)
                        .setPriceData(price)
                        .build())
                .setExpiresAt(payment.payBy().plus(MARGIN).getEpochSecond())
                .setSuccessUrl(returnUrl)
                .setCancelUrl(returnUrl)
                .build();
        RequestOptions once = RequestOptions.builder()
                .setIdempotencyKey("crewbook-" + payment.id() + "-"
                        + Duration.between(clock.instant(), payment.payBy().minusMillis(1))
                                .dividedBy(KEY_LIFE))
                .build();
        return ask(payment, () -> {
            try {
                return sessions().create(wanted, once);
            } catch (InvalidRequestException rejected) {
                throw refusalOf(rejected);
            }
        });
    }

    @Override
    public Report look(CardPayment payment) {
        return ask(
                payment,
                () -> sessions()
                        .retrieve(
                                payment.session().orElseThrow(),
                                SessionRetrieveParams.builder()
                                        .addExpand("payment_intent")
                                        .build()));
    }

    /** Only an open session can be expired. If the payer gets in between the two calls, the next attempt sees that. */
    @Override
    public Report close(CardPayment payment) {
        Report now = look(payment);
        return now.status() == CardStatus.OPEN ? ask(payment, () -> sessions().expire(now.session())) : now;
    }

    /** Only the id is read, so the version of the API that the message is written in does not matter. */
    @Override
    public Optional<String> sessionNamedIn(String message, String signature) {
        if (!isOn()) {
            throw Refusal.notFound();
        }
        try {
            Webhook.Signature.verifyHeader(message, signature, webhookSecret, Webhook.DEFAULT_TOLERANCE, clock);
            JsonNode about = json.readTree(message).at("/data/object");
            return Optional.of(about)
                    .filter(object -> object.path("object").asString("").equals("checkout.session"))
                    .map(object -> object.path("id").asString(""));
        } catch (SignatureVerificationException
                | NumberFormatException
                | ArrayIndexOutOfBoundsException
                | JacksonException forged) {
            // The library lets a malformed header fail in its parser.
            throw Refusal.of(Refusal.Kind.UNREADABLE, Violation.of("CARD.BAD_SIGNATURE"));
        }
    }

    @Override
    public List<Movement> movementsSince(Instant moment) {
        List<Movement> movements = new ArrayList<>();
        BalanceTransactionListParams.Builder asked = BalanceTransactionListParams.builder()
                .setLimit(PAGE)
                .setCreated(BalanceTransactionListParams.Created.builder()
                        .setGte(moment.getEpochSecond())
                        .build());
        try {
            for (boolean more = isOn(); more; ) {
                StripeCollection<BalanceTransaction> page =
                        client.get().v1().balanceTransactions().list(asked.build());
                page.getData().forEach(transaction -> {
                    StripeMovements.in(transaction).forEach(movements::add);
                    asked.setStartingAfter(transaction.getId());
                });
                more = Boolean.TRUE.equals(page.getHasMore()) && !page.getData().isEmpty();
            }
        } catch (StripeException failure) {
            LOG.warn("Stripe did not list its balance transactions: {}", failure.getMessage());
            return List.of();
        }
        return movements.stream().sorted(Comparator.comparing(Movement::at)).toList();
    }

    private boolean isOn() {
        return !secretKey.isEmpty() && !webhookSecret.isEmpty();
    }

    private boolean hasTestKey() {
        return secretKey.matches("[sr]k_test_.*");
    }

    private SessionService sessions() {
        return client.get().v1().checkout().sessions();
    }

    private StripeClient clientAt(String url) {
        return StripeClient.builder()
                .setApiKey(secretKey)
                .setApiBase(url)
                .setConnectTimeout(PATIENCE_MILLIS)
                .setReadTimeout(PATIENCE_MILLIS)
                .setMaxNetworkRetries(1)
                .build();
    }

    private Report ask(CardPayment payment, Call call) {
        if (!isOn()) {
            throw unavailable();
        }
        try {
            Session session = call.make();
            boolean test = session.getLivemode() == null ? hasTestKey() : !session.getLivemode();
            return new Report(session.getId(), statusOf(session, payment), Optional.ofNullable(session.getUrl()), test);
        } catch (StripeException failure) {
            if ("resource_missing".equals(failure.getCode())
                    && payment.session().isPresent()) {
                // As after a change of keys or of account. Nobody can pay it any more.
                return new Report(payment.session().get(), CardStatus.FAILED, Optional.empty(), payment.isTest());
            }
            LOG.warn("Stripe did not answer for payment {}: {}", payment.id(), failure.getMessage());
            throw unavailable();
        }
    }

    /** A session that is complete and unpaid has a delayed method; only its payment intent tells whether that failed. */
    private static CardStatus statusOf(Session session, CardPayment payment) {
        if ("paid".equals(session.getPaymentStatus())) {
            if (!currencyOf(payment).equals(session.getCurrency())
                    || !Objects.equals(
                            session.getAmountTotal(),
                            StripeAmounts.of(payment.amount()).orElseThrow())) {
                LOG.error("Stripe's session {} is for another amount than payment {}", session.getId(), payment.id());
                throw unavailable();
            }
            return CardStatus.PAID;
        }
        if (!"complete".equals(session.getStatus())) {
            return "expired".equals(session.getStatus()) ? CardStatus.EXPIRED : CardStatus.OPEN;
        }
        PaymentIntent intent = session.getPaymentIntentObject();
        return intent != null && Set.of("requires_payment_method", "canceled").contains(intent.getStatus())
                ? CardStatus.FAILED
                : CardStatus.PROCESSING;
    }

    private static String currencyOf(CardPayment payment) {
        return payment.amount().unit().code().toLowerCase(Locale.ROOT);
    }

    /** Such as an amount under Stripe's minimum. A conflict or a rate limit passes, so is no verdict on the payment. */
    private static Refusal refusalOf(InvalidRequestException rejected) throws InvalidRequestException {
        if (!Objects.equals(rejected.getStatusCode(), HttpStatus.BAD_REQUEST.value())) {
            throw rejected;
        }
        return Violation.of("CARD.REJECTED")
                .with("reason", requireNonNullElse(rejected.getUserMessage(), ""))
                .refusal();
    }

    private static Refusal unavailable() {
        return Refusal.of(Refusal.Kind.UNAVAILABLE, Violation.of("CARD.UNAVAILABLE"));
    }
}
