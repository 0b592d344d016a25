package org.crewbook.people;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.mail.MailAddresses;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Role;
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

    PeopleDirectory(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Page<PersonView> list(Actor reader, Paging paging) {
        return seenBy(reader).page(ListOrder.byName("p"), paging);
    }

    public PersonView get(Actor reader, PersonId id) {
        return seenBy(reader).where("p.id = :id", "id", id).one().orElseThrow(PeopleRefusals::notFound);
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
                        .where("p.id = :id AND p.id IN (SELECT person_id FROM second_step)", "id", id)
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
                        + " FOR UPDATE")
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

    /** The active people who had joined by then. */
    public List<PersonId> membersSince(Instant moment) {
        return idsWhere(STANDINGS.in(jdbc).where("p.created_at < :moment", "moment", moment));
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
        String wanted = Folding.of(requireNonNullElse(typed, "").strip());
        return everyone().stream()
                .filter(person -> person.active() && Folding.of(person.name()).contains(wanted))
                .map(PersonStanding::named)
                .toList();
    }

    private static List<PersonId> idsWhere(Listing<PersonStanding> people) {
        return people.where("p.status = 'ACTIVE'").all(ListOrder.byName("p")).stream()
                .map(PersonStanding::id)
                .toList();
    }

    private Listing<PersonView> seenBy(Actor reader) {
        String columns = """
                p.id, p.name, p.namesake, p.email, p.role, p.status, p.password_hash IS NOT NULL AS has_login, p.version,
                p.created_at, maker.id AS maker_id, maker.name AS maker_name, maker.namesake AS maker_namesake,
                p.changed_at, changer.id AS changer_id, changer.name AS changer_name, changer.namesake AS changer_namesake""";
        String joins =
                "LEFT JOIN person maker ON maker.id = p.created_by LEFT JOIN person changer ON changer.id = p.changed_by";
        return new Listing.Source<>(columns, "person p", joins, (row, number) -> view(row, reader))
                .in(jdbc)
                .where(PRESENT);
    }

    private static PersonView view(ResultSet row, Actor reader) throws SQLException {
        PersonId id = new PersonId(Columns.uuid(row, "id"));
        return new PersonView(
                id,
                row.getString("name"),
                reader.managesMoney() || reader.is(id) ? row.getString("email") : null,
                Role.valueOf(row.getString("role")),
                PersonStatus.valueOf(row.getString("status")),
                row.getBoolean("has_login"),
                Columns.instant(row, "created_at"),
                Columns.person(row, "maker"),
                Columns.instant(row, "changed_at"),
                Columns.person(row, "changer"),
                row.getLong("version"),
                row.getObject("namesake", Integer.class));
    }

    private static PersonStanding standing(ResultSet row, int number) throws SQLException {
        return new PersonStanding(
                new PersonId(Columns.uuid(row, "id")),
                row.getString("name"),
                PersonStatus.valueOf(row.getString("status")) == PersonStatus.ACTIVE,
                row.getObject("namesake", Integer.class));
    }
}
