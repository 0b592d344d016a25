package org.crewbook.notifications.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Which notifications a person gets. Until they choose, they get all. */
@Service
public class NotificationPreferenceService {

    /** Where notifications of one kind go. A warning goes both ways, whatever was chosen. */
    @Schema(name = "NotificationSetting")
    public record Channels(NotificationKind kind, boolean inApp, boolean byMail) {
        public Channels {
            inApp |= kind.isWarning();
            byMail |= kind.isWarning();
        }
    }

    private final JdbcClient jdbc;
    private final PeopleDirectory people;

    NotificationPreferenceService(JdbcClient jdbc, PeopleDirectory people) {
        this.jdbc = jdbc;
        this.people = people;
    }

    public Channels of(PersonId person, NotificationKind kind) {
        return jdbc.sql("SELECT kind, in_app, by_mail FROM notification_setting WHERE person_id = ? AND kind = ?")
                .params(person.value(), kind.name())
                .query(Channels.class)
                .optional()
                .orElseGet(() -> new Channels(kind, true, true));
    }

    public List<Channels> of(Actor actor) {
        Map<NotificationKind, Channels> chosen = jdbc
                .sql("SELECT kind, in_app, by_mail FROM notification_setting WHERE person_id = ?")
                .param(actor.id().value())
                .query(Channels.class)
                .list()
                .stream()
                .collect(Collectors.toMap(Channels::kind, Function.identity()));
        return Arrays.stream(NotificationKind.values())
                .map(kind -> chosen.getOrDefault(kind, new Channels(kind, true, true)))
                .toList();
    }

    @Transactional
    public void choose(Actor actor, List<Channels> choices) {
        people.hold("id", actor.id());
        for (Channels choice : choices) {
            jdbc.sql("DELETE FROM notification_setting WHERE person_id = ? AND kind = ?")
                    .params(actor.id().value(), choice.kind().name())
                    .update();
            jdbc.sql("INSERT INTO notification_setting (person_id, kind, in_app, by_mail) VALUES (?, ?, ?, ?)")
                    .params(actor.id().value(), choice.kind().name(), choice.inApp(), choice.byMail())
                    .update();
        }
    }

    public Set<PersonId> whoRefusesMailOf(NotificationKind kind) {
        return jdbc.sql("SELECT person_id FROM notification_setting WHERE kind = ? AND NOT by_mail")
                .param(kind.name())
                .query((row, number) -> new PersonId(Columns.uuid(row, "person_id")))
                .set();
    }
}
