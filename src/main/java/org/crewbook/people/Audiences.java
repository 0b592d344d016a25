package org.crewbook.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.people.application.register.GroupQueries;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.QueryPlanner;
import org.crewbook.platform.files.UploadStore;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Picker;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Finds out who is in an {@link Audience}, and lets a form choose one. */
@Service
public class Audiences {

    /** What a form sends for all the members. A person is their id, and the other two have a prefix. */
    public static final String EVERYONE = "everyone";

    public static final String GROUP = "group:";
    private static final String SELECTION = "selection:";
    private static final int IDS_PER_QUERY = 500;

    private final JdbcClient jdbc;
    private final GroupQueries groups;
    private final UploadStore held;
    private final SettingsService settings;
    private final QueryPlanner planner;

    private final PeopleDirectory people;

    Audiences(
            JdbcClient jdbc,
            GroupQueries groups,
            UploadStore held,
            SettingsService settings,
            PeopleDirectory people,
            QueryPlanner planner) {
        this.planner = planner;
        this.people = people;
        this.jdbc = jdbc;
        this.groups = groups;
        this.held = held;
        this.settings = settings;
    }

    /** With those who have left or are deactivated, for the caller to pass over. A chosen person who is unknown is refused. */
    public List<Addressee> peopleIn(Audience audience) {
        if (audience instanceof Audience.Chosen chosen) {
            List<Addressee> found = among(chosen.ids());
            if (found.size() < chosen.ids().size()) {
                throw PeopleRefusals.unknown("personIds");
            }
            return found;
        }
        Listing<Addressee> members = present();
        if (audience instanceof Audience.OfGroup group) {
            members.where(
                    "p.id IN (SELECT person_id FROM group_member WHERE group_id = :group)",
                    "group",
                    groups.require("groupId", group.id()).id());
        }
        return members.all(ListOrder.byName("p"));
    }

    public List<GroupView> groups() {
        return groups.all();
    }

    public Optional<Addressee> find(PersonId id) {
        return present().where("p.id = :id", "id", id).one();
    }

    /** Keeps the group from being deleted until the transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public GroupView hold(Audience.OfGroup group) {
        jdbc.sql("SELECT id FROM person_group WHERE id = ?" + planner.locking())
                .param(group.id())
                .query(UUID.class)
                .list();
        return groups.require("groupId", group.id());
    }

    /** Keeps people who were ticked in a list for a day, as there may be too many for an address. Returns what a form sends for them. */
    public String select(Actor actor, List<PersonId> ticked) {
        return SELECTION
                + held.hold(
                        actor,
                        ticked.stream()
                                .map(PersonId::toString)
                                .collect(Collectors.joining(" "))
                                .getBytes(UTF_8));
    }

    /** Reads what a form sends. */
    public Audience read(Actor actor, String field, @Nullable String typed) {
        String text = Fields.filled(field, typed);
        if (text.equals(EVERYONE)) {
            return new Audience.Everyone();
        }
        if (text.startsWith(GROUP)) {
            return new Audience.OfGroup(groups.require(field, Fields.uuid(field, text.substring(GROUP.length())))
                    .id());
        }
        List<PersonId> ids = text.startsWith(SELECTION)
                ? selected(actor, field, text)
                : List.of(new PersonId(Fields.uuid(field, text)));
        List<PersonId> present = among(ids).stream().map(Addressee::id).toList();
        if (present.isEmpty()) {
            throw PeopleRefusals.unknown(field);
        }
        return new Audience.Chosen(present);
    }

    /** A picker's fixed entries: the selection, if the form has one, then everyone and each group. */
    public List<Choice> menu(Actor actor, String chosen, Wording wording) {
        List<Choice> menu = new ArrayList<>();
        List<PersonId> selection = chosen.startsWith(SELECTION)
                ? new Checks().attempt(() -> selected(actor, "id", chosen), List.of())
                : List.of();
        if (!selection.isEmpty()) {
            menu.add(new Choice(chosen, wording.text("audience.selected", selection.size())));
        }
        menu.add(new Choice(EVERYONE, wording.text("audience.everyone")));
        groups.all()
                .forEach(group -> menu.add(
                        new Choice(GROUP + group.id(), wording.text("audience.group", group.name(), group.members()))));
        return menu;
    }

    /** The picker of a field that takes an audience or one person. The caller's own entries come after the empty one. */
    public Picker picker(Actor actor, String field, Form form, List<Choice> own, PageContext context) {
        List<Choice> fixed =
                new ArrayList<>(List.of(new Choice("", context.wording().text("audience.choose"))));
        fixed.addAll(own);
        fixed.addAll(menu(actor, form.value(field), context.wording()));
        return context.picker(
                field,
                form.value(field),
                fixed,
                people.candidates(),
                person -> new Choice(person.id().toString(), person.label()));
    }

    public String describe(Audience audience, Wording wording) {
        if (audience instanceof Audience.OfGroup group) {
            return groups.require("groupId", group.id()).name();
        }
        if (audience instanceof Audience.Chosen chosen) {
            return chosen.ids().size() == 1
                    ? peopleIn(audience).get(0).person().label()
                    : wording.text("audience.selected", chosen.ids().size());
        }
        return wording.text("audience.everyone");
    }

    private List<PersonId> selected(Actor actor, String field, String text) {
        byte[] ids = new Checks()
                .attempt(() -> held.get(actor, Fields.uuid(field, text.substring(SELECTION.length()))), new byte[0]);
        if (ids.length == 0) {
            throw Violation.of("PERSON.SELECTION_GONE").at(field).refusal();
        }
        return Arrays.stream(new String(ids, UTF_8).split(" "))
                .map(id -> new PersonId(Fields.uuid(field, id)))
                .toList();
    }

    private List<Addressee> among(List<PersonId> ids) {
        List<Addressee> found = new ArrayList<>();
        for (int start = 0; start < ids.size(); start += IDS_PER_QUERY) {
            found.addAll(present()
                    .among("p.id", ids.subList(start, Math.min(ids.size(), start + IDS_PER_QUERY)))
                    .all(ListOrder.byName("p")));
        }
        return found;
    }

    private Listing<Addressee> present() {
        ZoneId zone = settings.current().timeZone();
        return new Listing.Source<>(
                        "p.id AS person_id, p.name AS person_name, p.namesake AS person_namesake, p.status, p.email, p.joined_on, p.left_on, p.created_at",
                        "person p",
                        "",
                        (row, number) -> new Addressee(
                                Columns.person(row, "person"),
                                row.getString("status").equals("ACTIVE"),
                                row.getString("email") != null,
                                requireNonNullElse(
                                        row.getObject("joined_on", LocalDate.class),
                                        LocalDate.ofInstant(Columns.instant(row, "created_at"), zone)),
                                row.getObject("left_on", LocalDate.class)))
                .in(jdbc)
                .where("p.status <> 'REMOVED'");
    }
}
