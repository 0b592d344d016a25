package org.crewbook.people.application.register;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crewbook.people.FieldView;
import org.crewbook.people.PeopleFilter;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.database.TableSort;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Role;
import org.crewbook.shared.TextRule;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Turns a {@link PeopleFilter} into SQL. What the reader may not see is not searched, filtered or sorted by, or the result would give it away. */
record RegisterSearch(Actor reader, PeopleFilter filter, Supplier<List<FieldView>> fields, Supplier<LocalDate> today) {

    /** With more matches than this, reading the register in order soon fills a page. */
    private static final int FEW = 250;

    private static final String IN_GROUPS =
            "SELECT m.person_id FROM person_group g JOIN group_member m ON m.group_id = g.id WHERE g.folded LIKE :folded";
    private static final String IN_A_GROUP = "p.id IN (" + IN_GROUPS + ")";
    /** Only a whole date counts, or every short number would match everyone. */
    private static final String ON_A_DATE =
            "(:typed LIKE '_____-__-___' AND :typed IN ('%' || CAST(p.joined_on AS VARCHAR) || '%', '%' || CAST(p.left_on AS VARCHAR) || '%'))";

    private static final String MATCHES_FOR_STAFF = """
            p.name_folded LIKE :folded OR p.contact_folded LIKE :folded OR p.member_number ILIKE :typed
            OR p.id IN (SELECT person_id FROM person_value WHERE folded LIKE :folded) OR\s""" + IN_A_GROUP + " OR " + ON_A_DATE;
    private static final String MATCHES_FOR_MEMBER = """
            p.name_folded LIKE :folded
            OR ((p.shares_contact OR p.id = :reader) AND p.contact_folded LIKE :folded)
            OR (p.id = :reader AND p.member_number ILIKE :typed)
            OR p.id IN (SELECT v.person_id FROM person_value v JOIN person_field f ON f.id = v.field_id
                        WHERE v.folded LIKE :folded AND (f.visibility = 'MEMBERS' OR (f.visibility = 'PERSON' AND v.person_id = :reader))) OR\s""" + IN_A_GROUP + " OR (p.id = :reader AND " + ON_A_DATE + ")";
    /** The same as for staff, in parts that an index can answer. */
    private static final String MAY_MATCH = """
            SELECT id FROM person WHERE name_folded LIKE :folded OR contact_folded LIKE :folded OR member_number ILIKE :typed
            UNION ALL SELECT person_id FROM person_value WHERE folded LIKE :folded
            UNION ALL %s
            UNION ALL SELECT p.id FROM person p WHERE %s LIMIT %s""".formatted(IN_GROUPS, ON_A_DATE, FEW + 1);

    private static final Map<String, List<String>> SORTS_FOR_ALL =
            Map.of("name", List.of("p.sort_key"), "role", List.of("p.role"));
    private static final Map<String, List<String>> SORTS_FOR_STAFF = Map.of(
            "number", List.of("LENGTH(p.member_number)", "p.member_number"),
            "email", List.of("p.email_key"),
            "phone", List.of("NULLIF(p.phone, '')"),
            "address", List.of("NULLIF(p.address, '')"),
            "joinedOn", List.of("p.joined_on"),
            "leftOn", List.of("p.left_on"));

    <T> Listing<T> narrow(Listing<T> people) {
        people.with("reader", reader.id())
                .matching(SearchText.of(filter.q()), reader.managesMoney() ? MATCHES_FOR_STAFF : MATCHES_FOR_MEMBER);
        Fields.given(filter.group())
                .ifPresent(group -> people.where(
                        "p.id IN (SELECT person_id FROM group_member WHERE group_id = :group)",
                        "group",
                        Fields.uuid("group", group)));
        Fields.optionalChoice("show", filter.show(), PeopleFilter.Show.class)
                .ifPresent(show -> whereShown(people, show));
        Fields.given(filter.having()).ifPresent(having -> whereHaving(people, having));
        return people;
    }

    /** Some who include everyone that matches, if one of the words is rare. Reading in order would go through the whole register for it. */
    Optional<List<UUID>> candidates(JdbcClient jdbc) {
        for (String word : SearchText.of(filter.q()).words()) {
            List<UUID> found = jdbc.sql(MAY_MATCH)
                    .param("typed", SearchText.anywhere(word))
                    .param("folded", SearchText.anywhere(Folding.of(word)))
                    .query((row, number) -> Columns.uuid(row, "id"))
                    .list();
            if (found.size() <= FEW) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    /** Nothing, for the usual order by name. */
    Optional<String> order() {
        TableSort sort = TableSort.of(filter.sort());
        if (sort.isUsual()) {
            return Optional.empty();
        }
        Map<String, List<String>> columns = new HashMap<>(SORTS_FOR_ALL);
        if (reader.managesMoney()) {
            columns.putAll(SORTS_FOR_STAFF);
        }
        openFields().forEach(field -> columns.put(field.id().toString(), List.of(valueOf(field))));
        return Optional.of(sort.terms(columns, "p.sort_key, p.id"));
    }

    private void whereShown(Listing<?> people, PeopleFilter.Show show) {
        reader.require(Role.TREASURER);
        people.with("today", today.get())
                .where(
                        switch (show) {
                            case CURRENT -> "p.status = 'ACTIVE' AND (p.left_on IS NULL OR p.left_on > :today)";
                            case LEFT -> "p.left_on <= :today";
                            case INACTIVE -> "p.status = 'INACTIVE'";
                            case NO_LOGIN -> "p.password_hash IS NULL";
                            case NO_EMAIL -> "p.email IS NULL";
                        });
    }

    private void whereHaving(Listing<?> people, String having) {
        String[] parts = TextRule.line("having", 0, 1100).accept(having).split(":", 2);
        FieldView field = openFields()
                .filter(open -> parts.length == 2 && open.id().toString().equals(parts[0]))
                .findFirst()
                .orElseThrow(() -> Fields.invalid("having"));
        people.with("field", field.id())
                .where(
                        "p.id IN (SELECT person_id FROM person_value WHERE field_id = :field AND content = :content)",
                        "content",
                        parts[1]);
    }

    private Stream<FieldView> openFields() {
        return fields.get().stream().filter(field -> field.visibility().isOpenTo(reader, null));
    }

    private static String valueOf(FieldView field) {
        String value = switch (field.type()) {
            case NUMBER -> "CAST(v.content AS NUMERIC(27, 9))";
            case TEXT, CHOICE -> "v.folded";
            case DATE, YES_NO -> "v.content";
        };
        return "(SELECT %s FROM person_value v WHERE v.person_id = p.id AND v.field_id = CAST('%s' AS UUID))"
                .formatted(value, field.id());
    }
}
