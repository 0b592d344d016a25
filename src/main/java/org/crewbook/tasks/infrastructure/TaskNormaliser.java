package org.crewbook.tasks.infrastructure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crewbook.people.NamedPerson;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.TextRule;
import org.crewbook.sheets.Warnings;
import org.crewbook.tasks.application.TaskPlacement;
import org.crewbook.tasks.application.files.ImportedTask;
import org.crewbook.tasks.application.files.TaskSource;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.detail.DetailRules;
import org.crewbook.tasks.domain.project.ProjectColumn;

/** Makes what another program allowed fit our rules, and says what that cost. The rules themselves then check the result. */
final class TaskNormaliser {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\t\n]]");
    private static final Pattern BREAK = Pattern.compile("\r\n?|[\u000b\f]");
    private static final Pattern COMMAS = Pattern.compile("[,，、] ?");
    private static final Pattern COMMENTFUL = Pattern.compile("(?s).{1," + DetailRules.COMMENT.maximum() + "}");

    private final TaskSource source;
    private final FileDates moments;
    private final Warnings warnings;
    private final Map<String, Integer> alike = new HashMap<>();
    private final Map<List<String>, Set<Label>> labelSets = new HashMap<>();
    private final Map<String, String> projectNames = new HashMap<>();
    private final Map<String, String> columnNames = new HashMap<>();

    TaskNormaliser(TaskSource source, FileDates moments, Warnings warnings) {
        this.source = source;
        this.moments = moments;
        this.warnings = warnings;
    }

    /** A row with no title is left out. */
    List<ImportedTask> fit(List<RawTask> drafts) {
        List<RawTask> titled = new ArrayList<>();
        for (RawTask draft : drafts) {
            if (TextRule.isInvisible(line(draft.title))) {
                warnings.onLine("IMPORT.NO_TITLE", draft.line, "");
            } else {
                titled.add(draft);
            }
        }
        FileLinks links = new FileLinks(titled, warnings);
        return IntStream.range(0, titled.size())
                .mapToObj(place -> fit(titled.get(place), place, links))
                .toList();
    }

    private ImportedTask fit(RawTask draft, int place, FileLinks links) {
        try {
            TaskDetails details = detailsOf(draft, line(draft.title));
            boolean own = source == TaskSource.CREWBOOK && draft.sourceId.matches("\\d{1,18}");
            return new ImportedTask(
                    fingerprint(draft, details),
                    own ? Long.parseLong(draft.sourceId) : 0,
                    details,
                    draft.completed,
                    draft.assignee.orElse(null),
                    draft.queuePlace,
                    moments.moment(draft.created, draft.line),
                    draft.completed ? moments.moment(draft.finished, draft.line) : null,
                    checklistOf(draft),
                    commentsOf(draft),
                    new ImportedTask.Planning(
                            projectName(links.projectOf(place), draft),
                            draft.isPrivate,
                            columnName(draft.column, draft),
                            draft.columnsOfProject.stream()
                                    .map(column ->
                                            new ImportedTask.Item(columnName(column.title(), draft), column.done()))
                                    .toList(),
                            draft.helpers.stream()
                                    .distinct()
                                    .limit(TaskManager.MOST_HELPERS)
                                    .toList(),
                            links.parentOf(place),
                            links.blockersOf(place)));
        } catch (Refusal cause) {
            throw FileRefusals.because(draft.line, cause);
        }
    }

    /** A title that is too long, or has several lines, stays whole at the top of the description. */
    private TaskDetails detailsOf(RawTask draft, String title) {
        String shortened = TaskDetails.TITLE.shorten(title);
        String description = paragraphs(draft.description);
        if (!shortened.equals(title) || draft.title.strip().contains("\n")) {
            warnings.onLine("IMPORT.TITLE_SHORTENED", draft.line, title);
            description = (paragraphs(draft.title) + "\n\n" + description).strip();
        }
        LocalDate due = moments.due(draft);
        LocalDate start = moments.start(draft);
        if (start != null && due != null && start.isAfter(due)) {
            warnings.onLine("IMPORT.STARTS_AFTER_DUE", draft.line, draft.start);
            start = null;
        }
        return new TaskDetails(
                TaskDetails.TITLE.accept(shortened),
                TaskDetails.DESCRIPTION.accept(description),
                start,
                due,
                draft.priority,
                labelSets.computeIfAbsent(draft.labels, key -> labelsOf(draft)));
    }

    private String projectName(String written, RawTask draft) {
        return projectNames.computeIfAbsent(written, key -> visible(TaskPlacement.PROJECT, written, draft));
    }

    private String columnName(String written, RawTask draft) {
        return columnNames.computeIfAbsent(written, key -> visible(ProjectColumn.NAME, written, draft));
    }

    private String visible(TextRule rule, String written, RawTask draft) {
        String name = shortened(rule, written, draft);
        return TextRule.isInvisible(name) ? "" : rule.accept(name);
    }

    /** Most tasks share their labels with many others. */
    private Set<Label> labelsOf(RawTask draft) {
        List<String> labels = draft.labels.stream()
                .map(label -> shortened(Label.NAME, COMMAS.matcher(label).replaceAll(" "), draft))
                .filter(label -> !TextRule.isInvisible(label))
                .distinct()
                .toList();
        if (labels.size() > Label.MOST_PER_TASK) {
            warnings.onLine(
                    "IMPORT.TOO_MANY",
                    draft.line,
                    String.join(", ", labels.subList(Label.MOST_PER_TASK, labels.size())));
        }
        return TaskDetails.BLANK
                .alsoLabelled(labels.stream().limit(Label.MOST_PER_TASK).toList())
                .labels();
    }

    private List<ImportedTask.Item> checklistOf(RawTask draft) {
        if (draft.checklist.size() > DetailRules.MOST_STEPS) {
            warnings.onLine(
                    "IMPORT.TOO_MANY",
                    draft.line,
                    draft.checklist.get(DetailRules.MOST_STEPS).title());
        }
        return draft.checklist.stream()
                .limit(DetailRules.MOST_STEPS)
                .map(item -> new ImportedTask.Item(shortened(DetailRules.STEP, item.title(), draft), item.done()))
                .filter(item -> !TextRule.isInvisible(item.title()))
                .toList();
    }

    /** A comment that is too long becomes several. */
    private List<ImportedTask.Remark> commentsOf(RawTask draft) {
        return draft.comments.stream()
                .flatMap(note -> COMMENTFUL
                        .matcher(paragraphs(note.text()))
                        .results()
                        .map(MatchResult::group)
                        .filter(text -> !TextRule.isInvisible(text))
                        .map(text -> new ImportedTask.Remark(
                                note.author().get().orElse(null), moments.moment(note.at(), draft.line), text)))
                .toList();
    }

    /** Two programs of one kind give out the same ids, so the title counts too; a sheet's own numbers start again each month. Rows that are alike are numbered. A guessed year may be another next time, so it does not count. */
    private String fingerprint(RawTask draft, TaskDetails details) {
        String identity = draft.sourceId.isEmpty() || source == TaskSource.SHEET
                ? String.join(
                        "\0",
                        details.title(),
                        details.description(),
                        moments.hasGuessedYear(draft) ? "" : Objects.toString(details.due(), ""),
                        projectName(draft.project, draft),
                        draft.assignee.map(NamedPerson::name).orElse(""))
                : String.join("\0", source.name(), draft.sourceId, details.title());
        String hash = Secrets.hash(identity);
        int turn = alike.merge(hash, 1, Integer::sum);
        return turn == 1 ? hash : Secrets.hash(hash + turn);
    }

    private String shortened(TextRule rule, String text, RawTask draft) {
        String whole = line(text);
        String fitting = rule.shorten(whole);
        if (!fitting.equals(whole)) {
            warnings.onLine("IMPORT.SHORTENED", draft.line, whole);
        }
        return fitting;
    }

    private static String line(String text) {
        return paragraphs(text).strip().replace('\n', ' ');
    }

    private static String paragraphs(String text) {
        return CONTROL.matcher(BREAK.matcher(text).replaceAll("\n")).replaceAll("");
    }
}
