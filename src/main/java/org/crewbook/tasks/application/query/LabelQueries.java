package org.crewbook.tasks.application.query;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collection;
import java.util.HashMap;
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

    private final JdbcClient jdbc;

    LabelQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public List<LabelView> all(TaskScope scope) {
        Map<String, Object> viewer = scope.viewer() == null
                ? Map.of()
                : Map.of("viewer", scope.viewer().value());
        List<String> names = jdbc.sql(
                        "SELECT MIN(name) FROM task_label WHERE task_id NOT IN (SELECT id FROM task WHERE deleted_at IS NOT NULL)"
                                + (viewer.isEmpty()
                                        ? ""
                                        : " AND task_id NOT IN (SELECT id FROM task WHERE project_id IN ("
                                                + ScopeSql.hiddenProjects("viewer") + "))")
                                + " GROUP BY folded ORDER BY folded LIMIT " + MOST_IN_MENU)
                .params(viewer)
                .query((row, number) -> row.getString(1))
                .list();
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
}
