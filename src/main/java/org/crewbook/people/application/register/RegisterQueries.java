package org.crewbook.people.application.register;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.people.FieldVisibility;
import org.crewbook.people.GroupRole;
import org.crewbook.people.PeopleFilter;
import org.crewbook.people.PersonStatus;
import org.crewbook.people.PersonView;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.register.RegisterEntry;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads people with their entries, values and groups. Removed people are never found. */
@Service
public class RegisterQueries {

    private static final String COLUMNS = """
            p.id, p.name, p.namesake, p.email, p.role, p.status, p.password_hash IS NOT NULL AS has_login, p.version,
            p.member_number, p.phone, p.address, p.joined_on, p.left_on, p.shares_contact,
            p.created_at, maker.id AS maker_id, maker.name AS maker_name, maker.namesake AS maker_namesake,
            p.changed_at, changer.id AS changer_id, changer.name AS changer_name, changer.namesake AS changer_namesake""";
    private static final String JOINS =
            "LEFT JOIN person maker ON maker.id = p.created_by LEFT JOIN person changer ON changer.id = p.changed_by";

    private final JdbcClient jdbc;
    private final FieldQueries fields;
    private final SettingsService settings;

    RegisterQueries(JdbcClient jdbc, FieldQueries fields, SettingsService settings) {
        this.jdbc = jdbc;
        this.fields = fields;
        this.settings = settings;
    }

    public Page<PersonView> list(Actor reader, PeopleFilter filter, Paging paging) {
        RegisterSearch search = new RegisterSearch(reader, filter, fields::all, settings::today);
        Listing<PersonView> people = search.narrow(seenBy(reader))
                .among("p.id", search.candidates(jdbc).orElse(null));
        Page<PersonView> page = search.order()
                .map(terms -> people.sorted(terms, paging))
                .orElseGet(() -> people.page(ListOrder.byName("p"), paging));
        return new Page<>(completed(reader, page.items()), page.next(), page.total());
    }

    public List<PersonView> all(Actor reader, PeopleFilter filter) {
        List<PersonView> people = new ArrayList<>();
        Page.all(Paging.MOST, paging -> list(reader, filter, paging)).forEach(people::addAll);
        return people;
    }

    public PersonView get(Actor reader, PersonId id) {
        PersonView person = seenBy(reader).where("p.id = :id", "id", id).one().orElseThrow(PeopleRefusals::notFound);
        return completed(reader, List.of(person)).get(0);
    }

    /** The one after the highest, in the same pattern. */
    public String nextNumber() {
        List<String> taken = jdbc.sql("SELECT member_number FROM person WHERE member_number IS NOT NULL")
                .query((row, number) -> row.getString(1))
                .list();
        return taken.stream()
                .filter(number -> number.matches(".*[0-9].*"))
                .max(Comparator.comparing(String::length).thenComparing(number -> number))
                .map(RegisterEntry::numberAfter)
                .orElse("1");
    }

    private List<PersonView> completed(Actor reader, List<PersonView> people) {
        if (people.isEmpty()) {
            return people;
        }
        UUID[] ids = people.stream().map(person -> person.id().value()).toArray(UUID[]::new);
        Map<UUID, Map<String, Object>> values = valuesOf(reader, ids);
        Map<UUID, List<PersonView.InGroup>> groups = groupsOf(ids);
        return people.stream()
                .map(person -> person.with(
                        values.getOrDefault(person.id().value(), Map.of()),
                        groups.getOrDefault(person.id().value(), List.of())))
                .toList();
    }

    private Map<UUID, Map<String, Object>> valuesOf(Actor reader, UUID[] ids) {
        Map<UUID, Map<String, Object>> values = new HashMap<>();
        jdbc.sql("""
                        SELECT v.person_id, v.content, f.name, f.type, f.visibility
                        FROM person_value v LEFT JOIN person_field f ON f.id = v.field_id WHERE v.person_id = ANY (:ids) ORDER BY f.position""").param("ids", ids).query(row -> {
            UUID person = Columns.uuid(row, "person_id");
            String content = row.getString("content");
            if (FieldVisibility.valueOf(row.getString("visibility")).isOpenTo(reader, new PersonId(person))) {
                values.computeIfAbsent(person, first -> new LinkedHashMap<>())
                        .put(
                                row.getString("name"),
                                row.getString("type").equals("YES_NO") ? Boolean.valueOf(content) : content);
            }
        });
        return values;
    }

    private Map<UUID, List<PersonView.InGroup>> groupsOf(UUID[] ids) {
        Map<UUID, List<PersonView.InGroup>> groups = new HashMap<>();
        jdbc.sql("""
                        SELECT m.person_id, m.role, g.id, g.name
                        FROM group_member m LEFT JOIN person_group g ON g.id = m.group_id WHERE m.person_id = ANY (:ids) ORDER BY g.sort_key""").param("ids", ids).query(row -> {
            groups.computeIfAbsent(Columns.uuid(row, "person_id"), first -> new ArrayList<>())
                    .add(new PersonView.InGroup(
                            Columns.uuid(row, "id"), row.getString("name"), GroupRole.valueOf(row.getString("role"))));
        });
        return groups;
    }

    private Listing<PersonView> seenBy(Actor reader) {
        return new Listing.Source<>(COLUMNS, "person p", JOINS, (row, number) -> view(row, reader))
                .in(jdbc)
                .where("p.status <> 'REMOVED'");
    }

    private static PersonView view(ResultSet row, Actor reader) throws SQLException {
        PersonId id = new PersonId(Columns.uuid(row, "id"));
        boolean shared = row.getBoolean("shares_contact");
        boolean trusted = FieldVisibility.PERSON.isOpenTo(reader, id);
        boolean contact = trusted || shared;
        return new PersonView(
                id,
                row.getString("name"),
                contact ? row.getString("email") : null,
                Role.valueOf(row.getString("role")),
                PersonStatus.valueOf(row.getString("status")),
                row.getBoolean("has_login"),
                Columns.instant(row, "created_at"),
                Columns.person(row, "maker"),
                Columns.instant(row, "changed_at"),
                Columns.person(row, "changer"),
                row.getLong("version"),
                row.getObject("namesake", Integer.class),
                trusted ? row.getString("member_number") : null,
                contact ? Fields.given(row.getString("phone")).orElse(null) : null,
                contact ? Fields.given(row.getString("address")).orElse(null) : null,
                trusted ? row.getObject("joined_on", LocalDate.class) : null,
                trusted ? row.getObject("left_on", LocalDate.class) : null,
                shared,
                Map.of(),
                List.of());
    }
}
