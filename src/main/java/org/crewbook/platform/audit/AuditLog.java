package org.crewbook.platform.audit;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Role;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import tools.jackson.databind.json.JsonMapper;

/** Entries are written in the transaction of what they record. Only age removes one, and only erasing a person's address changes one. */
@Service
public class AuditLog implements Job {
    /**
     * One entry.
     *
     * @param actor none for a stranger, or for the operator's command
     * @param detail the new value; for a rule or a setting, as JSON
     */
    @Schema(name = "AuditEntry")
    public record Entry(
            AuditKind kind, @Nullable PersonName actor, String subject, String detail, String address, Instant at) {}

    private static final Logger LOG = LoggerFactory.getLogger("crewbook.audit");
    private static final Duration KEPT_FOR = Duration.ofDays(400);
    private static final TextRule SUBJECT = TextRule.line("subject", 0, 200);
    private static final TextRule DETAIL = TextRule.line("detail", 0, 2000);
    private static final TextRule ADDRESS = TextRule.line("address", 0, 64);
    private static final Listing.Source<Entry> ENTRIES = new Listing.Source<>(
            "e.kind, e.actor_id, e.actor_name, actor.namesake AS actor_namesake, e.subject, e.detail, e.address, e.happened_at",
            "audit_entry e",
            "LEFT JOIN person actor ON actor.id = e.actor_id AND actor.name = e.actor_name",
            (row, number) -> new Entry(
                    AuditKind.valueOf(row.getString("kind")),
                    Columns.optionalPerson(row, "actor"),
                    row.getString("subject"),
                    row.getString("detail"),
                    row.getString("address"),
                    Columns.instant(row, "happened_at")));

    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final Clock clock;

    AuditLog(JdbcClient jdbc, JsonMapper json, Clock clock) {
        this.jdbc = jdbc;
        this.json = json;
        this.clock = clock;
    }

    /** A detail that is not text is kept as JSON. It must hold no secret. */
    @Transactional
    public void record(@Nullable Actor actor, AuditKind kind, String subject, Object detail) {
        String address = RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                ? current.getRequest().getRemoteAddr()
                : "";
        recordFrom(address, actor, kind, subject, detail);
    }

    /** For what may be recorded after its request has ended. */
    @Transactional
    public void recordFrom(String address, @Nullable Actor actor, AuditKind kind, String subject, Object detail) {
        Entry entry = new Entry(
                kind,
                actor == null ? null : new PersonName(actor.id(), actor.name()),
                SUBJECT.shorten(subject),
                DETAIL.shorten(detail instanceof String text ? text : json.writeValueAsString(detail)),
                ADDRESS.shorten(address),
                clock.instant());
        jdbc.sql(
                        "INSERT INTO audit_entry (kind, actor_id, actor_name, subject, detail, address, happened_at) VALUES (?, ?, ?, ?, ?, ?, ?)")
                .param(kind.name())
                .param(actor == null ? null : actor.id().value())
                .param(actor == null ? null : actor.name())
                .params(entry.subject(), entry.detail(), entry.address(), Columns.timestamp(entry.at()))
                .update();
        LOG.atInfo().log(() -> json.writeValueAsString(entry));
    }

    /** Remembers which entries name an e-mail address that is no longer the person's. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void retire(String email, PersonId person) {
        jdbc.sql(
                        "UPDATE audit_entry SET subject_id = ? WHERE kind IN ('LINK_ASKED', 'SIGN_IN_FAILED') AND subject_id IS NULL AND LOWER(subject) = LOWER(?)")
                .params(person.value(), SUBJECT.shorten(email))
                .update();
    }

    /** Puts the person's name where any address of theirs stood, once the last is retired. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void eraseAddresses(PersonId person, String name) {
        jdbc.sql("UPDATE audit_entry SET subject = ? WHERE subject_id = ?")
                .params(name, person.value())
                .update();
    }

    public Page<Entry> list(Actor actor, @Nullable AuditKind kind, Paging paging) {
        actor.require(Role.ADMIN);
        return ENTRIES.in(jdbc).where("e.kind = :kind", "kind", kind).page(ListOrder.newestFirst("e.id"), paging);
    }

    @Override
    public String name() {
        return "forget-old-audit-entries";
    }

    @Override
    @Transactional
    public void run() {
        jdbc.sql("DELETE FROM audit_entry WHERE happened_at < ?")
                .param(Columns.timestamp(clock.instant().minus(KEPT_FOR)))
                .update();
    }
}
