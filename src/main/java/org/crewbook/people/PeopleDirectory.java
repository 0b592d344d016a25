package org.crewbook.people;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.crewbook.people.application.register.RegisterQueries;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.QueryPlanner;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.mail.MailAddresses;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Looks people up. Removed people are never found. */
@Service
public class PeopleDirectory implements MailAddresses {

    private static final Listing.Source<PersonStanding> STANDINGS =
            new Listing.Source<>("p.id, p.name, p.status, p.namesake", "person p", "", PeopleDirectory::standing);

    private static final String PRESENT = "p.status <> 'REMOVED'";

    private final JdbcClient jdbc;

    private final RegisterQueries register;
    private final SettingsService settings;
    private final QueryPlanner planner;

    PeopleDirectory(JdbcClient jdbc, RegisterQueries register, SettingsService settings, QueryPlanner planner) {
        this.planner = planner;
        this.jdbc = jdbc;
        this.register = register;
        this.settings = settings;
    }

    public Page<PersonView> list(Actor reader, Paging paging) {
        return register.list(reader, PeopleFilter.EVERYONE, paging);
    }

    public PersonView get(Actor reader, PersonId id) {
        return register.get(reader, id);
    }

    /** Everyone, for a picker. */
    public Candidates<PersonStanding> candidates() {
        return new Candidates<>(
                () -> STANDINGS.in(jdbc).where(PRESENT), "p.id", "p.name_folded LIKE :folded", ListOrder.byName("p"));
    }

    /** When their membership began: the start of the register's date, or else when they were added. */
    public Instant joinedAt(PersonId id) {
        return jdbc.sql("SELECT joined_on, created_at FROM person WHERE id = ?")
                .param(id.value())
                .query((row, number) -> {
                    LocalDate joined = row.getObject("joined_on", LocalDate.class);
                    return joined == null ? Columns.instant(row, "created_at") : settings.startOf(joined);
                })
                .single();
    }

    public List<PersonStanding> everyone() {
        return STANDINGS.in(jdbc).where(PRESENT).all(ListOrder.byName("p"));
    }

    /** Whether nobody has ever been added. */
    public boolean isEmpty() {
        return !STANDINGS.in(jdbc).hasMoreThan(0);
    }

    public boolean isPresent(PersonId id) {
        return STANDINGS.in(jdbc).where(PRESENT).where("p.id = :id", "id", id).count() > 0;
    }

    public boolean hasSecondStep(PersonId id) {
        return STANDINGS
                        .in(jdbc)
                        .where(
                                "p.id = :id AND p.id IN (SELECT person_id FROM second_step UNION SELECT person_id FROM passkey)",
                                "id",
                                id)
                        .count()
                > 0;
    }

    /** The person whom a field of a request names. */
    public PersonStanding require(String field, PersonId id) {
        return STANDINGS
                .in(jdbc)
                .where(PRESENT)
                .where("p.id = :id", "id", id)
                .one()
                .orElseThrow(() -> PeopleRefusals.unknown(field));
    }

    /** Like {@link #require}, and keeps them from being removed until the transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public PersonStanding hold(String field, PersonId id) {
        return jdbc.sql("SELECT p.id, p.name, p.status, p.namesake FROM person p WHERE p.id = ? AND " + PRESENT
                        + planner.locking())
                .param(id.value())
                .query(PeopleDirectory::standing)
                .optional()
                .orElseThrow(() -> PeopleRefusals.unknown(field));
    }

    /** Everyone who could sign in and decide on money. */
    public List<PersonId> treasurers() {
        return idsWhere(
                STANDINGS
                        .in(jdbc)
                        .where(
                                "p.role <> 'MEMBER' AND (p.password_hash IS NOT NULL OR p.id IN (SELECT person_id FROM external_identity))"));
    }

    public List<PersonId> admins() {
        return idsWhere(STANDINGS.in(jdbc).where("p.role = 'ADMIN'"));
    }

    /** The active people who had joined by then, and not left. */
    public List<PersonId> membersSince(Instant moment) {
        LocalDate day =
                LocalDate.ofInstant(moment.minusMillis(1), settings.current().timeZone());
        return idsWhere(STANDINGS
                .in(jdbc)
                .with("day", day)
                .where("p.left_on IS NULL OR p.left_on > :day")
                .where("p.joined_on <= :day OR (p.joined_on IS NULL AND p.created_at < :moment)", "moment", moment));
    }

    /** Nothing, for someone who is not active. */
    public Optional<Contact> contactOf(PersonId id) {
        return jdbc.sql(
                        "SELECT email, COALESCE(language, browser_language) AS language FROM person WHERE id = ? AND status = 'ACTIVE'")
                .param(id.value())
                .query((row, number) -> new Contact(
                        Optional.ofNullable(row.getString("email")),
                        Languages.find(row.getString("language")).orElse(Languages.DEFAULT)))
                .optional();
    }

    @Override
    public Optional<String> addressOf(PersonId person) {
        return contactOf(person).flatMap(Contact::email);
    }

    /** The active people whose name holds the text, whatever its case and accents. */
    public List<PersonName> search(@Nullable String typed) {
        SearchText text = new Checks().attempt(() -> SearchText.of(typed), SearchText.NONE);
        return STANDINGS
                .in(jdbc)
                .where("p.status = 'ACTIVE'")
                .matching(text, "p.name_folded LIKE :folded")
                .all(ListOrder.byName("p"))
                .stream()
                .map(PersonStanding::named)
                .toList();
    }

    private static List<PersonId> idsWhere(Listing<PersonStanding> people) {
        return people.where("p.status = 'ACTIVE'").all(ListOrder.byName("p")).stream()
                .map(PersonStanding::id)
                .toList();
    }

    private static PersonStanding standing(ResultSet row, int number) throws SQLException {
        return new PersonStanding(
                new PersonId(Columns.uuid(row, "id")),
                row.getString("name"),
                PersonStatus.valueOf(row.getString("status")) == PersonStatus.ACTIVE,
                row.getObject("namesake", Integer.class));
    }
}
