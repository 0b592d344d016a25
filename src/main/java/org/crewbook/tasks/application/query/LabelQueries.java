package org.crewbook.tasks.application.query;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crewbook.shared.Folding;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.project.Colour;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads the labels that are in use, and their colours. */
@Service
public class LabelQueries {

    @Schema(name = "Label")
    public record LabelView(String name, Colour colour) {}

    private static final int MOST_IN_MENU = 1000;
    private static final int USES_AT_A_TIME = 3;

    private record Use(String folded, String name) {}

    private final JdbcClient jdbc;

    LabelQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public List<LabelView> all(TaskScope scope) {
        List<String> names = namesIn(scope);
        Function<String, Colour> colours = coloursOf(names);
        return names.stream()
                .map(name -> new LabelView(name, colours.apply(name)))
                .toList();
    }

    public Function<String, Colour> coloursOf(Collection<String> names) {
        Map<String, Colour> chosen = new HashMap<>();
        if (!names.isEmpty()) {
            jdbc.sql("SELECT folded, colour FROM label_colour WHERE folded IN (:names)")
                    .param("names", names.stream().map(Folding::of).distinct().toList())
                    .query(row -> {
                        chosen.put(row.getString("folded"), Colour.valueOf(row.getString("colour")));
                    });
        }
        return name -> chosen.getOrDefault(Folding.of(name), Colour.forName(name));
    }

    /** It hops along the index from each label to the next, so the time does not grow with how often a label is used. */
    private List<String> namesIn(TaskScope scope) {
        String next =
                "SELECT l.folded, l.name FROM task_label l LEFT JOIN task t ON t.id = l.task_id WHERE l.folded > :from AND t.deleted_at IS NULL"
                        + (scope.viewer() == null ? "" : " AND (" + ScopeSql.isVisible("t.project_id", "viewer") + ")")
                        + " ORDER BY l.folded, l.task_id LIMIT " + USES_AT_A_TIME;
        Map<String, Object> viewer = scope.viewer() == null
                ? Map.of()
                : Map.of("viewer", scope.viewer().value());
        Map<String, String> names = new LinkedHashMap<>();
        String from = "";
        while (names.size() < MOST_IN_MENU) {
            List<Use> uses = jdbc.sql(next)
                    .params(viewer)
                    .param("from", from)
                    .query((row, number) -> new Use(row.getString(1), row.getString(2)))
                    .list();
            uses.forEach(use -> names.putIfAbsent(use.folded(), use.name()));
            if (uses.size() < USES_AT_A_TIME) {
                break;
            }
            from = uses.get(uses.size() - 1).folded();
        }
        return names.values().stream().limit(MOST_IN_MENU).toList();
    }
}
