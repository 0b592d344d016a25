package org.crewbook.tasks.application.detail;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.TaskNotifications;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.detail.Mentions;
import org.springframework.stereotype.Component;

/** Links the people whom a text mentions, and tells them. */
@Component
public class MentionService {

    private static final int MOST_NAMED = 5;

    private final PeopleDirectory people;
    private final TaskNotifications notifications;

    MentionService(PeopleDirectory people, TaskNotifications notifications) {
        this.people = people;
        this.notifications = notifications;
    }

    /** Turns several texts into HTML, looking people up once at most. */
    public List<String> render(List<String> texts, String root) {
        Mentions mentions = mentionsFor(texts);
        return texts.stream()
                .map(text -> new Markdown(text, mentions, root).html())
                .toList();
    }

    /** Returns who was told. Whoever was already mentioned before an edit is not told again. */
    public Set<PersonId> tellThoseIn(String text, String before, Task task, Actor author) {
        if (!Mentions.couldBeIn(text)) {
            return Set.of();
        }
        Mentions mentions = mentionsFor(List.of(text));
        Set<PersonId> told = new LinkedHashSet<>(new Markdown(text, mentions, "").mentioned());
        told.removeAll(new Markdown(before, mentions, "").mentioned());
        told.remove(author.id());
        told.forEach(person -> notifications.tell(person, NotificationKind.MENTIONED, task, author));
        return told;
    }

    /** Tells whoever a comment mentions and, failing that, whoever follows the task: its author, holder and commenters. */
    void tellOfComment(String text, Task task, List<PersonId> commenters, Actor author) {
        Set<PersonId> mentioned = tellThoseIn(text, "", task, author);
        Stream.of(Stream.of(task.author()), task.holder().stream(), commenters.stream())
                .flatMap(Function.identity())
                .distinct()
                .filter(follower -> !author.is(follower) && !mentioned.contains(follower))
                .forEach(follower -> notifications.tell(follower, NotificationKind.COMMENTED, task, author));
    }

    /** What its writer should know: each mention that told nobody, because it fits several people. Usually it is empty. */
    public String warningsAbout(String text, Wording wording) {
        return new Markdown(text, mentionsFor(List.of(text)), "")
                .unclear().stream()
                        .limit(MOST_NAMED)
                        .map(mention -> wording.text(
                                "mention.unclear",
                                mention.text(),
                                wording.list(mention.people().stream()
                                        .limit(MOST_NAMED)
                                        .map(PersonName::label)
                                        .toList())))
                        .collect(Collectors.joining(" "));
    }

    private Mentions mentionsFor(List<String> texts) {
        return new Mentions(texts.stream().anyMatch(Mentions::couldBeIn) ? people.search("") : List.of());
    }
}
