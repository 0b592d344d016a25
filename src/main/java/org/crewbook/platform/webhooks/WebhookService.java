package org.crewbook.platform.webhooks;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.media.Schema;
import java.net.InetAddress;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** An admin sets webhooks; the modules announce events to them. A delivery is written with its cause, and sent after it. */
@Service
public class WebhookService {
    private static final int MOST = 20;
    private static final int SECRET_BYTES = 32;
    static final String SECRET_PREFIX = "whsec_";

    /**
     * A webhook.
     *
     * @param secret only when it has just been made
     * @param stopped whether its receiver has answered 410, after which it is sent nothing
     */
    @Schema(name = "Webhook")
    public record Hook(
            UUID id,
            String url,
            List<Topic> topics,
            @Nullable String secret,
            boolean stopped) {}

    private record Message(String type, Instant timestamp, Object data) {}

    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final AuditLog audit;
    private final Clock clock;
    private final WebhookDestinations destinations;

    WebhookService(
            JdbcClient jdbc,
            JsonMapper json,
            AuditLog audit,
            Clock clock,
            @Value("${crewbook.webhooks.allowed-hosts:}") List<String> allowedHosts,
            @Value("${crewbook.webhooks.only-allowed:false}") boolean onlyAllowed) {
        this.jdbc = jdbc;
        this.json = json;
        this.audit = audit;
        this.clock = clock;
        this.destinations = new WebhookDestinations(allowedHosts, onlyAllowed, InetAddress::getAllByName);
    }

    /** The data is asked for only if a webhook listens. The event's type is such as {@code task.completed}. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void announce(Topic topic, String what, Supplier<Object> data) {
        announcerOf(topic).accept(what, data);
    }

    /** For many events at once: it looks up who listens only once. */
    @Transactional(propagation = Propagation.MANDATORY)
    public BiConsumer<String, Supplier<Object>> announcerOf(Topic topic) {
        List<Hook> listening = all().stream()
                .filter(hook -> !hook.stopped() && hook.topics().contains(topic))
                .toList();
        return listening.isEmpty() ? (what, data) -> {} : (what, data) -> post(listening, topic, what, data);
    }

    private void post(List<Hook> listening, Topic topic, String what, Supplier<Object> data) {
        Message message = new Message((topic + "." + what).toLowerCase(Locale.ROOT), clock.instant(), data.get());
        OffsetDateTime now = Columns.timestamp(message.timestamp());
        listening.forEach(hook -> jdbc.sql("""
                INSERT INTO webhook_delivery (id, webhook_id, event, body, status, attempts, created_at, next_attempt_at)
                SELECT ?, id, ?, ?, 'WAITING', 0, ?, ? FROM webhook WHERE id = ?""")
                .params(UUID.randomUUID(), message.type(), json.writeValueAsString(message), now, now, hook.id())
                .update());
    }

    public List<Hook> list(Actor actor) {
        actor.require(Role.ADMIN);
        return all();
    }

    public Hook get(Actor actor, UUID id) {
        return list(actor).stream()
                .filter(hook -> hook.id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    /** The slow half of adding one. */
    public Hook prepare(Actor actor, @Nullable String url, List<String> topics) {
        actor.require(Role.ADMIN);
        if (topics.isEmpty()) {
            throw Fields.missing("topics");
        }
        List<Topic> chosen = topics.stream()
                .map(name -> Fields.choice("topics", name, Topic.class))
                .distinct()
                .sorted()
                .toList();
        return new Hook(
                UUID.randomUUID(),
                destinations.accept(url).toString(),
                chosen,
                SECRET_PREFIX + Base64.getEncoder().encodeToString(Secrets.randomBytes(SECRET_BYTES)),
                false);
    }

    @Transactional
    public Hook add(Actor actor, Hook hook) {
        if (list(actor).size() >= MOST) {
            throw Fields.tooMany("url", MOST);
        }
        jdbc.sql("INSERT INTO webhook (id, url, topics, secret) VALUES (?, ?, ?, ?)")
                .params(
                        hook.id(),
                        hook.url(),
                        hook.topics().stream().map(Topic::name).collect(Collectors.joining(",")),
                        requireNonNull(hook.secret()))
                .update();
        audit.record(actor, AuditKind.WEBHOOK, hostOf(hook), hook.topics());
        return hook;
    }

    @Transactional
    public void remove(Actor actor, UUID id) {
        audit.record(actor, AuditKind.WEBHOOK, hostOf(get(actor, id)), List.of());
        jdbc.sql("DELETE FROM webhook WHERE id = ?").param(id).update();
    }

    public WebhookDestinations destinations() {
        return destinations;
    }

    private List<Hook> all() {
        return jdbc.sql("SELECT id, url, topics, stopped FROM webhook ORDER BY position")
                .query((row, number) -> new Hook(
                        Columns.uuid(row, "id"),
                        row.getString("url"),
                        Arrays.stream(row.getString("topics").split(","))
                                .map(Topic::valueOf)
                                .toList(),
                        null,
                        row.getBoolean("stopped")))
                .list();
    }

    /** The rest of an address can itself be a secret. */
    private static String hostOf(Hook hook) {
        return URI.create(hook.url()).getHost();
    }
}
