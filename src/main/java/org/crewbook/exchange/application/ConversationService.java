package org.crewbook.exchange.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.crewbook.exchange.domain.OfferDetails;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Two members write to each other about an offer. Neither learns the other's address, and nobody else can read it. */
@Service
public class ConversationService {

    public static final TextRule TEXT = TextRule.paragraphs("text", 1, 2000);

    /** Between an offer's author and someone who answered it. */
    @Schema(name = "Conversation")
    public record ConversationView(
            UUID id,
            UUID offerId,
            OfferDetails.Kind kind,
            String title,
            PersonName author,
            PersonName person,
            Instant lastAt) {

        public PersonName otherThan(PersonId reader) {
            return reader.equals(author.id()) ? person : author;
        }

        /** Whoever made an offer, or answered a request. */
        public boolean hasWorker(PersonId reader) {
            return reader.equals(kind == OfferDetails.Kind.OFFER ? author.id() : person.id());
        }
    }

    /** What one of the two wrote. */
    @Schema(name = "ConversationMessage")
    public record Message(PersonName author, String text, Instant createdAt) {}

    private static final Listing.Source<ConversationView> CONVERSATIONS = new Listing.Source<>(
            """
            c.*, o.kind, o.title, o.author_id, a.name AS author_name, a.namesake AS author_namesake,
            p.name AS person_name, p.namesake AS person_namesake""",
            "conversation c",
            "LEFT JOIN offer o ON o.id = c.offer_id LEFT JOIN person a ON a.id = o.author_id LEFT JOIN person p ON p.id = c.person_id",
            (row, number) -> new ConversationView(
                    Columns.uuid(row, "id"),
                    Columns.uuid(row, "offer_id"),
                    OfferDetails.Kind.valueOf(row.getString("kind")),
                    row.getString("title"),
                    Columns.person(row, "author"),
                    Columns.person(row, "person"),
                    Instant.ofEpochSecond(row.getLong("last_second"))));

    private static final Listing.Source<Message> MESSAGES = new Listing.Source<>(
            "m.*, a.name AS author_name, a.namesake AS author_namesake",
            "conversation_message m",
            "LEFT JOIN person a ON a.id = m.author_id",
            (row, number) -> new Message(
                    Columns.person(row, "author"), row.getString("text"), Columns.instant(row, "created_at")));

    private final JdbcClient jdbc;
    private final OfferService offers;
    private final PeopleDirectory people;
    private final Notifier notifier;
    private final Clock clock;

    ConversationService(JdbcClient jdbc, OfferService offers, PeopleDirectory people, Notifier notifier, Clock clock) {
        this.jdbc = jdbc;
        this.offers = offers;
        this.people = people;
        this.notifier = notifier;
        this.clock = clock;
    }

    /** The reader's, the latest first; about one offer, if one is given. */
    public Page<ConversationView> list(Actor reader, @Nullable UUID offerId, Paging paging) {
        return of(reader)
                .where("c.offer_id = :offer", "offer", offerId)
                .page(ListOrder.ranked("(-c.last_second)", "c.position"), paging);
    }

    public ConversationView get(Actor reader, UUID id) {
        return of(reader).where("c.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
    }

    /** The latest first. */
    public Page<Message> messages(Actor reader, UUID id, Paging paging) {
        return MESSAGES.in(jdbc)
                .where("m.conversation_id = :id", "id", get(reader, id).id())
                .page(ListOrder.newestFirst("m.position"), paging);
    }

    /** Someone has one conversation about an offer, however often they answer it. */
    @Transactional
    public ConversationView answer(Actor actor, UUID offerId, @Nullable String text) {
        OfferService.OfferView offer = offers.get(offerId);
        if (actor.is(offer.author().id())) {
            throw Violation.of("OFFER.OWN").refusal();
        }
        people.hold("id", actor.id());
        UUID id = list(actor, offerId, Paging.first()).items().stream()
                .findFirst()
                .map(ConversationView::id)
                .orElseGet(() -> begin(actor, offer));
        return write(actor, id, text);
    }

    @Transactional
    public ConversationView write(Actor actor, UUID id, @Nullable String typed) {
        ConversationView conversation = get(actor, id);
        String text = TEXT.accept(typed);
        PersonName other = conversation.otherThan(actor.id());
        if (people.contactOf(other.id()).isEmpty()) {
            throw Violation.of("OFFER.PERSON_GONE").with("name", other.name()).refusal();
        }
        Instant now = clock.instant();
        jdbc.sql("UPDATE conversation SET last_second = ? WHERE id = ?")
                .params(now.getEpochSecond(), id)
                .update();
        jdbc.sql("INSERT INTO conversation_message (conversation_id, author_id, text, created_at) VALUES (?, ?, ?, ?)")
                .params(id, actor.id().value(), text, Columns.timestamp(now))
                .update();
        notifier.tell(
                new Notification(
                        other.id(),
                        NotificationKind.OFFER_MESSAGE,
                        conversation.title(),
                        actor.name(),
                        "/conversations/" + id),
                wording -> List.of(text));
        return get(actor, id);
    }

    private UUID begin(Actor actor, OfferService.OfferView offer) {
        if (!offer.current()) {
            throw Violation.of("OFFER.OFF_THE_BOARD").refusal();
        }
        UUID id = UUID.randomUUID();
        jdbc.sql("INSERT INTO conversation (id, offer_id, person_id, last_second) VALUES (?, ?, ?, 0)")
                .params(id, offer.id(), actor.id().value())
                .update();
        return id;
    }

    private Listing<ConversationView> of(Actor reader) {
        return CONVERSATIONS.in(jdbc).where("""
                c.id IN (SELECT id FROM conversation WHERE person_id = :reader
                         UNION SELECT t.id FROM offer f JOIN conversation t ON t.offer_id = f.id WHERE f.author_id = :reader)""", "reader", reader.id());
    }
}
