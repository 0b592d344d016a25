package org.crewbook.exchange.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import org.crewbook.exchange.domain.OfferDetails;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The board of offers and requests. Every member reads it; an author or an admin changes a post. */
@Service
public class OfferService {

    /**
     * An offer or a request.
     *
     * @param current whether it is on the board: its day is not over, and its author is still a member
     */
    @Schema(name = "Offer")
    public record OfferView(
            UUID id,
            OfferDetails.Kind kind,
            OfferDetails.Category category,
            String title,
            String description,
            LocalDate endsOn,
            PersonName author,
            boolean current,
            long version) {}

    /** With {@code own}, the reader's posts, ended ones too; otherwise everyone's current ones. */
    public record Filter(
            SearchText text, OfferDetails.@Nullable Kind kind, OfferDetails.@Nullable Category category, boolean own) {}

    private static final String CURRENT = """
            o.ends_on >= :today AND EXISTS (SELECT 1 FROM person a WHERE a.id = o.author_id AND a.status = 'ACTIVE'
                                            AND (a.left_on IS NULL OR a.left_on > :today))""";

    private static final Listing.Source<OfferView> OFFERS = new Listing.Source<>(
            "o.id, o.kind, o.category, o.title, o.description, o.ends_on, o.version, o.author_id, p.name AS author_name, p.namesake AS author_namesake, ("
                    + CURRENT + ") AS listed",
            "offer o",
            "LEFT JOIN person p ON p.id = o.author_id",
            (row, number) -> new OfferView(
                    Columns.uuid(row, "id"),
                    OfferDetails.Kind.valueOf(row.getString("kind")),
                    OfferDetails.Category.valueOf(row.getString("category")),
                    row.getString("title"),
                    row.getString("description"),
                    row.getObject("ends_on", LocalDate.class),
                    Columns.person(row, "author"),
                    row.getBoolean("listed"),
                    row.getLong("version")));

    private final JdbcClient jdbc;
    private final PeopleDirectory people;
    private final SettingsService settings;

    OfferService(JdbcClient jdbc, PeopleDirectory people, SettingsService settings) {
        this.jdbc = jdbc;
        this.people = people;
        this.settings = settings;
    }

    public Page<OfferView> list(Actor reader, Filter filter, Paging paging) {
        return offers().where(filter.own() ? "o.author_id = :reader" : CURRENT, "reader", reader.id())
                .where("o.kind = :kind", "kind", filter.kind())
                .where("o.category = :category", "category", filter.category())
                .matching(
                        filter.text(),
                        "o.folded LIKE :folded OR o.author_id IN (SELECT id FROM person WHERE name_folded LIKE :folded)")
                .page(ListOrder.newestFirst("o.position"), paging);
    }

    public OfferView get(UUID id) {
        return offers().where("o.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
    }

    public OfferView toChange(Actor actor, UUID id) {
        OfferView offer = get(id);
        if (!actor.is(offer.author().id())) {
            actor.require(Role.ADMIN);
        }
        return offer;
    }

    @Transactional
    public OfferView post(Actor author, OfferDetails details) {
        details.requireCurrentOn(settings.today());
        people.hold("id", author.id());
        UUID id = UUID.randomUUID();
        jdbc.sql("""
                        INSERT INTO offer (id, author_id, kind, category, title, description, folded, ends_on, version)
                        VALUES (:id, :author, :kind, :category, :title, :description, :folded, :endsOn, 0)""")
                .params(columnsOf(id, details))
                .param("author", author.id().value())
                .update();
        return get(id);
    }

    /** A last day in the past takes it off the board, and a later one puts it back. */
    @Transactional
    public OfferView change(Actor actor, UUID id, long versionRead, OfferDetails details) {
        toChange(actor, id);
        int changed = jdbc.sql("""
                        UPDATE offer SET kind = :kind, category = :category, title = :title, description = :description,
                                         folded = :folded, ends_on = :endsOn, version = version + 1
                        WHERE id = :id AND version = :version""")
                .params(columnsOf(id, details))
                .param("version", versionRead)
                .update();
        if (changed == 0) {
            throw Refusal.stale();
        }
        return get(id);
    }

    /** Takes it off the board. Its conversations go on. */
    @Transactional
    public void end(Actor actor, UUID id) {
        toChange(actor, id);
        jdbc.sql("UPDATE offer SET ends_on = LEAST(ends_on, ?), version = version + 1 WHERE id = ?")
                .params(settings.today().minusDays(1), id)
                .update();
    }

    private Listing<OfferView> offers() {
        return OFFERS.in(jdbc).with("today", settings.today());
    }

    private static Map<String, Object> columnsOf(UUID id, OfferDetails details) {
        return Map.of(
                "id", id,
                "kind", details.kind().name(),
                "category", details.category().name(),
                "title", details.title(),
                "description", details.description(),
                "folded", Folding.of(details.title() + "\n" + details.description()),
                "endsOn", details.endsOn());
    }
}
