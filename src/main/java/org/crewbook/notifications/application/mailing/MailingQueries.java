package org.crewbook.notifications.application.mailing;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads mailings, for treasurers and admins. */
@Service
public class MailingQueries {

    /**
     * One person of a mailing.
     *
     * @param failure why the last attempt failed, in the mail server's words
     */
    @Schema(name = "MailingRecipient")
    public record RecipientView(
            PersonName person, Delivery delivery, @Nullable String failure) {}

    private static final String COUNT =
            "(SELECT COUNT(*) FROM mailing_recipient r WHERE r.mailing_id = m.id AND r.delivery IN (%s)) AS %s";
    private static final Listing.Source<MailingView> MAILINGS = new Listing.Source<>(
            String.join(
                    ", ",
                    "m.id, m.subject, m.body, m.audience, m.created_at, g.name AS group_name, m.author_id, a.name AS author_name, a.namesake AS author_namesake",
                    COUNT.formatted("'PREPARING', 'WAITING', 'SENT'", "recipients"),
                    COUNT.formatted("'NO_ADDRESS'", "without_address"),
                    COUNT.formatted("'UNSUBSCRIBED'", "unsubscribed"),
                    COUNT.formatted("'SENT'", "sent")),
            "mailing m",
            "LEFT JOIN person_group g ON g.id = m.group_id LEFT JOIN person a ON a.id = m.author_id",
            (row, number) -> new MailingView(
                    Columns.uuid(row, "id"),
                    row.getString("subject"),
                    row.getString("body"),
                    MailingView.Kind.valueOf(row.getString("audience")),
                    row.getString("group_name"),
                    Columns.person(row, "author"),
                    Columns.instant(row, "created_at"),
                    row.getLong("recipients"),
                    row.getLong("without_address"),
                    row.getLong("unsubscribed"),
                    row.getLong("sent")));
    private static final String DELIVERY =
            "CASE WHEN r.delivery = 'WAITING' AND (o.id IS NULL OR o.status = 'REFUSED') THEN 'FAILED' ELSE r.delivery END";
    private static final Listing.Source<RecipientView> RECIPIENTS = new Listing.Source<>(
            "r.person_id, p.name AS person_name, p.namesake AS person_namesake, o.last_error, " + DELIVERY
                    + " AS outcome",
            "mailing_recipient r",
            "LEFT JOIN person p ON p.id = r.person_id LEFT JOIN mail o ON o.id = r.mail_id",
            (row, number) -> new RecipientView(
                    Columns.person(row, "person"),
                    Delivery.valueOf(row.getString("outcome")),
                    row.getString("last_error")));

    private final JdbcClient jdbc;

    MailingQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Page<MailingView> list(Actor reader, Paging paging) {
        reader.require(Role.TREASURER);
        return MAILINGS.in(jdbc).pickingBy("m.position").page(ListOrder.newestFirst("m.position"), paging);
    }

    public Optional<MailingView> find(Actor reader, UUID id) {
        reader.require(Role.TREASURER);
        return MAILINGS.in(jdbc).where("m.id = :id", "id", id).one();
    }

    public MailingView get(Actor reader, UUID id) {
        return find(reader, id).orElseThrow(Refusal::notFound);
    }

    /** Those who will not get it come first. */
    public Page<RecipientView> recipientsOf(Actor reader, UUID id, Paging paging) {
        return RECIPIENTS
                .in(jdbc)
                .where("r.mailing_id = :id", "id", get(reader, id).id())
                .sorted(
                        "CASE (" + DELIVERY
                                + ") WHEN 'FAILED' THEN 0 WHEN 'NO_ADDRESS' THEN 1 WHEN 'UNSUBSCRIBED' THEN 2 ELSE 3 END, p.sort_key, r.id",
                        paging);
    }
}
