package org.crewbook.tasks.application.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.component.Observance;
import net.fortuna.ical4j.model.component.Standard;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.component.VTimeZone;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.TzId;
import net.fortuna.ical4j.model.property.TzOffsetFrom;
import net.fortuna.ical4j.model.property.TzOffsetTo;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableTransp;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.crewbook.people.FeedLinks;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.overview.Appointments;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.domain.TaskScope;
import org.springframework.stereotype.Service;

/** A person's shifts, and their open tasks that have a due date as all-day events. Most calendar programs do not show to-dos. */
@Service
public class DueCalendar {

    private static final int LONGEST_LINE_OCTETS = 75;

    private final FeedLinks links;
    private final TaskQueries tasks;
    private final SettingsService settings;
    private final PublicAddress address;
    private final Appointments appointments;

    DueCalendar(
            FeedLinks links,
            TaskQueries tasks,
            SettingsService settings,
            PublicAddress address,
            Appointments appointments) {
        this.links = links;
        this.tasks = tasks;
        this.settings = settings;
        this.address = address;
        this.appointments = appointments;
    }

    /** Makes the actor a new address for their feed, in place of any they had. */
    public String renewLink(Actor actor) {
        return address.of("/calendar/" + links.renew(actor) + ".ics");
    }

    public String behind(String secret) throws IOException {
        Calendar calendar = new Calendar();
        calendar.add(new ProdId("-//Crewbook//Tasks//EN"));
        calendar.add(ImmutableVersion.VERSION_2_0);
        calendar.add(new XProperty("X-WR-CALNAME", settings.current().name()));
        // A calendar needs at least one component, and someone may have nothing due.
        calendar.add(utc());
        Actor reader = links.holderOf(secret).actor();
        for (TaskQueries.Held held : tasks.heldBy(TaskScope.of(reader), List.of(reader.id()), Integer.MAX_VALUE)) {
            held.task()
                    .ifPresent(
                            task -> Optional.ofNullable(task.due()).ifPresent(due -> calendar.add(event(task, due))));
        }
        appointments
                .of(reader.id(), settings.now().minusMonths(1).toInstant(), Paging.MOST)
                .forEach(appointment -> calendar.add(event(appointment)));
        StringWriter text = new StringWriter();
        new CalendarOutputter().output(calendar, text);
        // The library folds by characters, but RFC 5545 counts octets.
        return text.toString()
                .replace("\r\n ", "")
                .lines()
                .map(DueCalendar::folded)
                .collect(Collectors.joining());
    }

    private static VTimeZone utc() {
        Standard always = new Standard();
        always.add(new DtStart<>(LocalDate.EPOCH.atStartOfDay()));
        always.add(new TzOffsetFrom(ZoneOffset.UTC));
        always.add(new TzOffsetTo(ZoneOffset.UTC));
        VTimeZone zone = new VTimeZone(new ComponentList<Observance>(List.of(always)));
        zone.add(new TzId("UTC"));
        return zone;
    }

    private static String folded(String line) {
        StringBuilder text = new StringBuilder();
        int octets = 0;
        for (String character : line.codePoints().mapToObj(Character::toString).toList()) {
            int size = character.getBytes(UTF_8).length;
            if (octets + size > LONGEST_LINE_OCTETS) {
                text.append("\r\n ");
                octets = 1;
            }
            text.append(character);
            octets += size;
        }
        return text.append("\r\n").toString();
    }

    private VEvent event(Appointments.Appointment appointment) {
        VEvent event = new VEvent(appointment.start(), appointment.end(), appointment.title());
        event.add(new Uid(appointment.id() + "@crewbook"));
        event.add(new Description(address.of(appointment.path())));
        Fields.given(appointment.place()).map(Location::new).ifPresent(event::add);
        return event;
    }

    private VEvent event(TaskView task, LocalDate due) {
        VEvent event = new VEvent(due, due.plusDays(1), task.title());
        event.add(new Uid("task-" + task.id() + "-" + task.createdAt().toEpochMilli() + "@crewbook"));
        event.add(new Description(address.of("/tasks/" + task.id())));
        event.add(ImmutableTransp.TRANSPARENT);
        return event;
    }
}
