package org.crewbook.tasks.application.detail;

import java.util.List;
import java.util.Set;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.TaskDesk;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.detail.Mentions;
import org.springframework.stereotype.Component;

/** Links the people whom a text mentions, and tells them. */
@Component
public class Mentioning {

    private final PeopleDirectory people;
    private final TaskDesk desk;

    Mentioning(PeopleDirectory people, TaskDesk desk) {
        this.people = people;
        this.desk = desk;
    }

    /** Turns several texts into HTML, looking people up once at most. */
    public List<String> render(List<String> texts, String root) {
        Mentions mentions = mentionsFor(texts);
        return texts.stream()
                .map(text -> new Markdown(text, mentions, root).html())
                .toList();
    }

    /** Whoever was already mentioned before an edit is not told again. */
    public void tellThoseIn(String text, String before, Task task, Actor author) {
        if (!Mentions.couldBeIn(text)) {
            return;
        }
        Mentions mentions = mentionsFor(List.of(text));
        Set<PersonId> known = new Markdown(before, mentions, "").mentioned();
        new Markdown(text, mentions, "")
                .mentioned().stream()
                        .filter(person -> !author.is(person) && !known.contains(person))
                        .forEach(person -> desk.tell(person, NotificationKind.MENTIONED, task, author));
    }

    private Mentions mentionsFor(List<String> texts) {
        return new Mentions(texts.stream().anyMatch(Mentions::couldBeIn) ? people.search("") : List.of());
    }
}
