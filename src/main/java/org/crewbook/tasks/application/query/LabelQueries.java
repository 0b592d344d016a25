package org.crewbook.tasks.application.query;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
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

    /** Of each label it reads only the first use that may be seen. */
    private List<String> namesIn(TaskScope scope) {
        PersonId viewer = scope.viewer();
        return jdbc
                .sql("""
                SELECT (SELECT l.name FROM task_label l LEFT JOIN task t ON t.id = l.task_id
                        WHERE l.folded = labels.folded AND t.deleted_at IS NULL AND (%s) ORDER BY l.folded, l.task_id LIMIT 1)
                FROM (SELECT DISTINCT folded FROM task_label) labels ORDER BY folded""".formatted(viewer == null ? "TRUE" : ScopeSql.isVisible("t.project_id", "viewer")))
                .params(viewer == null ? Map.of() : Map.of("viewer", viewer.value()))
                .query((row, number) -> Optional.ofNullable(row.getString(1)))
                .list()
                .stream()
                .flatMap(Optional::stream)
                .limit(MOST_IN_MENU)
                .toList();
    }
}
