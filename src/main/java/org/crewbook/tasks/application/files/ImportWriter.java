package org.crewbook.tasks.application.files;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.people.Recognised;
import org.crewbook.platform.database.QueryPlanner;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.application.detail.TaskHistoryService;
import org.crewbook.tasks.application.query.SearchIndex;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent.TaskImported;
import org.crewbook.tasks.domain.detail.ChecklistStep;
import org.crewbook.tasks.domain.detail.Comment;
import org.hibernate.Session;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Saves imported tasks a lot at a time, and then lets go of them, so that each lot costs the same. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class ImportWriter {
    private static final int ROWS_IN_A_BATCH = 500;

    /** A task, and what came with it. */
    record Arrival(Task task, ImportedTask read) {}

    private final EntityManager entities;
    private final SearchIndex index;
    private final TaskHistoryService history;
    private final JdbcTemplate jdbc;
    private final Clock clock;
    private final QueryPlanner planner;

    ImportWriter(
            EntityManager entities,
            SearchIndex index,
            TaskHistoryService history,
            JdbcTemplate jdbc,
            Clock clock,
            QueryPlanner planner) {
        this.entities = entities;
        this.index = index;
        this.history = history;
        this.jdbc = jdbc;
        this.clock = clock;
        this.planner = planner;
    }

    /** A comment whose author cannot be told goes under the name of whoever imports it. */
    void write(Actor actor, ImportPlan plan, List<Arrival> arrivals) {
        entities.unwrap(Session.class).setJdbcBatchSize(ROWS_IN_A_BATCH);
        arrivals.forEach(arrival -> entities.persist(arrival.task()));
        arrivals.forEach(arrival -> arrival.read().checklist().forEach(item -> {
            ChecklistStep step = new ChecklistStep(arrival.task(), item.title());
            step.mark(item.done());
            entities.persist(step);
        }));
        arrivals.forEach(arrival -> arrival.read()
                .comments()
                .forEach(remark -> entities.persist(new Comment(
                        arrival.task(),
                        Optional.ofNullable(remark.author())
                                .map(plan.people()::get)
                                .map(Recognised::id)
                                .orElse(actor.id()),
                        remark.text(),
                        requireNonNullElse(remark.at(), clock.instant())))));
        letGo();
        index.addAll(arrivals.stream()
                .collect(Collectors.toMap(
                        Arrival::task,
                        arrival -> Stream.of(
                                        Stream.of(arrival.read().planning().project()),
                                        arrival.read().comments().stream().map(ImportedTask.Remark::text),
                                        arrival.read().checklist().stream().map(ImportedTask.Item::title))
                                .flatMap(Function.identity())
                                .toList())));
        history.addAll(
                actor,
                arrivals.stream()
                        .map(arrival -> new TaskImported(
                                arrival.task().id(), plan.reading().source().name()))
                        .toList());
        jdbc.batchUpdate(
                "INSERT INTO task_import (task_id, fingerprint) VALUES (?, ?)",
                arrivals.stream()
                        .map(arrival -> new Object[] {
                            arrival.task().id(), arrival.read().fingerprint()
                        })
                        .toList());
    }

    /** So that lists are planned for the new size at once. */
    void finish(int tasks) {
        if (tasks >= ROWS_IN_A_BATCH) {
            planner.refreshStatistics("task, task_label, task_word, task_lot, task_lot_word");
        }
    }

    void letGo() {
        entities.flush();
        entities.clear();
    }
}
