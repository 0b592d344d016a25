package org.crewbook.tasks.application.find;

import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableTransp;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.crewbook.people.FeedLinks;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.settings.Settings;
import org.crewbook.shared.Actor;
import org.springframework.stereotype.Service;

/** A person's open tasks that have a due date, as all-day events. Most calendar programs do not show to-dos. */
@Service
public class DueCalendar {

    private final FeedLinks links;
    private final TaskQueries tasks;
    private final Settings settings;
    private final PublicAddress address;

    DueCalendar(FeedLinks links, TaskQueries tasks, Settings settings, PublicAddress address) {
        this.links = links;
        this.tasks = tasks;
        this.settings = settings;
        this.address = address;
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
        for (TaskView task : tasks.openOf(List.of(links.holderOf(secret).actor().id()), Integer.MAX_VALUE)) {
            Optional.ofNullable(task.due()).ifPresent(due -> calendar.add(event(task, due)));
        }
        StringWriter text = new StringWriter();
        // Validation would refuse a calendar with no events, which is what someone with nothing due should get.
        new CalendarOutputter(false).output(calendar, text);
        return text.toString();
    }

    private VEvent event(TaskView task, LocalDate due) {
        VEvent event = new VEvent(due, due.plusDays(1), task.title());
        event.add(new Uid("task-" + task.id() + "-" + task.createdAt().toEpochMilli() + "@crewbook"));
        event.add(new Description(address.of("/tasks/" + task.id())));
        event.add(ImmutableTransp.TRANSPARENT);
        return event;
    }
}
