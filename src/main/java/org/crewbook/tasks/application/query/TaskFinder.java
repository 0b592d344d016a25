package org.crewbook.tasks.application.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.QueryPlanner;
import org.crewbook.platform.database.Words;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.TaskState;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Chooses and counts the tasks with some words, a label or a holder from indexes alone. One query would read every task that
 * matches, to see whether it may be shown; here the few that may not are taken away instead.
 */
@Component
class TaskFinder {
    private static final int MOST_TO_LOOK_UP = 5000;

    private static final String WITH_PREFIX = """
            SELECT task_id FROM task_word WHERE word >= :from AND word < :until
            UNION ALL SELECT task_id FROM task_long_text WHERE POSITION(:needle IN words) > 0""";

    private final JdbcClient jdbc;
    private final QueryPlanner planner;
    private final WordLots lots;

    TaskFinder(JdbcClient jdbc, QueryPlanner planner, WordLots lots) {
        this.lots = lots;
        this.jdbc = jdbc;
        this.planner = planner;
    }

    /** The newest first. */
    Page<Long> find(Actor reader, TaskFilter filter, Paging paging) {
        long[] found = Stream.of(
                        filter.words().map(this::withWords),
                        filter.foldedLabel()
                                .map(label -> ids(
                                        "SELECT task_id FROM task_label WHERE folded = :label",
                                        Map.of("label", label))),
                        filter.chosenHolder(reader).map(holder -> ids(TaskSql.HELD, Map.of("holder", holder.value()))))
                .flatMap(Optional::stream)
                .reduce((some, others) -> among(some, others, true))
                .orElseThrow();
        found = among(found, ids(TaskSql.IN_THE_BIN, Map.of()), false);
        found = among(found, hiddenFrom(TaskScope.of(reader), found), false);
        Optional<TaskState> state = filter.chosenState();
        if (state.isPresent() && found.length > 0) {
            long[] open = ids(
                    "SELECT id FROM task WHERE state = 'OPEN' AND id BETWEEN :first AND :last",
                    Map.of("first", found[0], "last", found[found.length - 1]));
            found = among(found, open, state.get() == TaskState.OPEN);
        }
        return pageOf(found, paging);
    }

    /** Ascending, whoever may see them. A query that has no words in it, only punctuation, finds nothing. */
    long[] withWords(String query) {
        return Words.toFind(query).stream()
                .map(this::withWord)
                .reduce((some, others) -> among(some, others, true))
                .orElseGet(() -> new long[0]);
    }

    private long[] withWord(Words.Sought word) {
        LongStream.Builder ids = LongStream.builder();
        for (int index = 0; index < word.prefixes().size(); index++) {
            String prefix = word.prefixes().get(index);
            // In this order, so that a task which leaves its lot meanwhile is not missed.
            lots.with(prefix).forEach(ids);
            read(
                    WITH_PREFIX,
                    Map.of(
                            "from",
                            prefix.getBytes(UTF_8),
                            "until",
                            Words.endOfRange(prefix),
                            "needle",
                            word.needles().get(index)),
                    ids);
        }
        return ascending(ids);
    }

    /** At least those of the tasks that are in projects which are closed to the viewer. A few are looked up; for many, those projects are read. */
    private long[] hiddenFrom(TaskScope scope, long[] tasks) {
        PersonId viewer = scope.viewer();
        Object[] projects = viewer == null || tasks.length == 0
                ? new UUID[0]
                : jdbc.sql(ScopeSql.hiddenProjects("viewer"))
                        .param("viewer", viewer.value())
                        .query((row, number) -> Columns.uuid(row, "id"))
                        .list()
                        .toArray(UUID[]::new);
        if (projects.length == 0) {
            return new long[0];
        }
        return tasks.length > MOST_TO_LOOK_UP
                ? ids("SELECT id FROM task WHERE project_id = ANY (:projects)", Map.of("projects", projects))
                : ids(
                        "SELECT t.id FROM " + planner.reading("task t", "task_newest")
                                + " WHERE t.id = ANY (:tasks) AND t.project_id = ANY (:projects)",
                        Map.of("tasks", Arrays.stream(tasks).boxed().toArray(Long[]::new), "projects", projects));
    }

    private long[] ids(String query, Map<String, Object> parameters) {
        LongStream.Builder ids = LongStream.builder();
        read(query, parameters, ids);
        return ascending(ids);
    }

    private void read(String query, Map<String, Object> parameters, LongStream.Builder ids) {
        jdbc.sql(query).params(parameters).query(row -> {
            ids.add(row.getLong(1));
        });
    }

    /** Each once. */
    private static long[] ascending(LongStream.Builder ids) {
        long[] sorted = ids.build().sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(index -> index == 0 || sorted[index] != sorted[index - 1])
                .mapToLong(index -> sorted[index])
                .toArray();
    }

    private static long[] among(long[] ids, long[] others, boolean wanted) {
        return Arrays.stream(ids)
                .filter(id -> (Arrays.binarySearch(others, id) >= 0) == wanted)
                .toArray();
    }

    private static Page<Long> pageOf(long[] ids, Paging paging) {
        int at = Arrays.binarySearch(
                ids, paging.after() == null ? Long.MAX_VALUE : Fields.number("after", paging.after()));
        int end = at >= 0 ? at : -at - 1;
        int start = Math.max(0, end - paging.limit());
        return new Page<>(
                Arrays.stream(ids, start, end).boxed().toList(),
                start > 0 ? Long.toString(ids[start]) : null,
                ids.length);
    }
}
