package org.crewbook.tasks.application.detail;

import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.application.query.LabelQueries;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.project.Colour;
import org.crewbook.tasks.domain.project.ProjectRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Anyone who can see a label can choose its colour. */
@Service
public class LabelService {

    private final JdbcClient jdbc;
    private final TaskQueries tasks;
    private final ProjectRepository projects;

    LabelService(JdbcClient jdbc, TaskQueries tasks, ProjectRepository projects) {
        this.jdbc = jdbc;
        this.tasks = tasks;
        this.projects = projects;
    }

    @Transactional
    public LabelQueries.LabelView colour(Actor actor, @Nullable String name, Colour colour) {
        Label label = Label.typed(name);
        TaskFilter filter = new TaskFilter(null, null, null, label.name(), null, null, null, null, null, null, null);
        if (tasks.list(actor, filter, new Paging(1, null).uncounted()).items().isEmpty()) {
            throw TaskRefusals.partNotFound();
        }
        projects.lockPlanning();
        jdbc.sql("DELETE FROM label_colour WHERE folded = ?")
                .param(label.folded())
                .update();
        jdbc.sql("INSERT INTO label_colour (folded, colour) VALUES (?, ?)")
                .params(label.folded(), colour.name())
                .update();
        return new LabelQueries.LabelView(label.name(), colour);
    }
}
