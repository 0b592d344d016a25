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
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.detail.Mentions;
import org.springframework.stereotype.Component;

/** Links the people whom a text mentions, and tells them. */
@Component
public class MentionService {

    private static final int MOST_NAMED = 5;

    private final PeopleDirectory people;
    private final TaskNotifications notifications;
    private final WatchService watches;
    private final TaskAccessPolicy policy;
    private final TaskRepository tasks;

    MentionService(
            PeopleDirectory people,
            TaskNotifications notifications,
            WatchService watches,
            TaskAccessPolicy policy,
            TaskRepository tasks) {
        this.people = people;
        this.notifications = notifications;
        this.watches = watches;
        this.policy = policy;
        this.tasks = tasks;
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

    /** Tells whoever a comment mentions and, failing that, whoever follows the task: its author, holder, helpers, commenters and watchers. */
    void tellOfComment(String text, Task task, List<PersonId> commenters, Actor author) {
        Set<PersonId> mentioned = tellThoseIn(text, "", task, author);
        Stream.of(
                        Stream.of(task.author()),
                        task.holder().stream(),
                        task.helpers().stream(),
                        commenters.stream(),
                        watches.watchersOf(List.of(task)).apply(task).stream())
                .flatMap(Function.identity())
                .distinct()
                .filter(follower -> !author.is(follower) && !mentioned.contains(follower))
                .forEach(follower -> notifications.tell(follower, NotificationKind.COMMENTED, task, author));
    }

    /** What its writer should know: each mention that told nobody, because it fits several people, or one who cannot see the task. Usually it is empty. */
    public String warningsAbout(String text, long taskId, Wording wording) {
        Markdown markdown = new Markdown(text, mentionsFor(List.of(text)), "");
        Stream<String> unclear = markdown.unclear().stream()
                .limit(MOST_NAMED)
                .map(mention -> wording.text(
                        "mention.unclear",
                        mention.text(),
                        wording.list(mention.people().stream()
                                .limit(MOST_NAMED)
                                .map(PersonName::label)
                                .toList())));
        Set<PersonId> insiders = policy.whoMaySee(tasks.findById(taskId).orElseThrow(), markdown.mentioned());
        Stream<String> outsiders = markdown.mentioned().stream()
                .filter(person -> !insiders.contains(person))
                .limit(MOST_NAMED)
                .map(person -> wording.text(
                        "mention.outsider", people.require("text", person).label()));
        return Stream.concat(unclear, outsiders).collect(Collectors.joining(" "));
    }

    private Mentions mentionsFor(List<String> texts) {
        return new Mentions(texts.stream().anyMatch(Mentions::couldBeIn) ? people.search("") : List.of());
    }
}
