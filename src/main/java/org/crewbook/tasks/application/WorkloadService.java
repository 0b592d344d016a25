package org.crewbook.tasks.application;

import java.util.Optional;
import org.crewbook.people.PersonAdded;
import org.crewbook.people.PersonRemoved;
import org.crewbook.people.PersonStatusChanged;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.Load;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.domain.Capacity;
import org.crewbook.tasks.domain.Limit;
import org.crewbook.tasks.domain.Workload;
import org.crewbook.tasks.domain.WorkloadRepository;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An admin sets the limits; and workloads follow the roster, in the transaction that changes it. */
@Service
public class WorkloadService {

    private final WorkloadRepository workloads;
    private final Capacity capacity;
    private final TaskEventPublisher events;
    private final Loads loads;
    private final JdbcClient jdbc;
    private final AuditLog audit;

    WorkloadService(
            WorkloadRepository workloads,
            Capacity capacity,
            TaskEventPublisher events,
            Loads loads,
            JdbcClient jdbc,
            AuditLog audit) {
        this.workloads = workloads;
        this.capacity = capacity;
        this.events = events;
        this.loads = loads;
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public int usualLimit() {
        return jdbc.sql("SELECT usual_limit FROM task_setting")
                .query(Integer.class)
                .single();
    }

    @Transactional
    public void changeUsualLimit(Actor actor, Limit usual) {
        actor.require(Role.ADMIN);
        jdbc.sql("UPDATE task_setting SET usual_limit = ?").param(usual.tasks()).update();
        events.publish(actor, capacity.changeUsualLimit(usual));
        audit.record(actor, AuditKind.TASK_LIMIT, "", usual.tasks());
    }

    /** With no limit of their own, a person has the usual one. */
    @Transactional
    public Load limit(Actor actor, PersonId person, Optional<Limit> own) {
        actor.require(Role.ADMIN);
        Limit usual = lockUsualLimit();
        events.publish(actor, capacity.limit(workloadOf(person), own, usual));
        Load load = loads.of(person);
        audit.record(actor, AuditKind.TASK_LIMIT, load.person().name(), load.limit());
        return load;
    }

    @EventListener
    void on(PersonAdded added) {
        workloads.save(new Workload(added.id(), lockUsualLimit()));
    }

    @EventListener
    void on(PersonStatusChanged changed) {
        Workload workload = workloadOf(changed.id());
        if (changed.active()) {
            workload.resume();
        } else {
            events.publish(changed.actor(), capacity.pause(workload));
        }
    }

    @EventListener
    @Order(0)
    void on(PersonRemoved removed) {
        events.publish(removed.actor(), capacity.release(workloadOf(removed.id())));
    }

    private Workload workloadOf(PersonId person) {
        return workloads.lock(person).orElseThrow(() -> Refusal.notFound(Violation.of("PERSON.NOT_FOUND")));
    }

    private Limit lockUsualLimit() {
        return new Limit(jdbc.sql("SELECT usual_limit FROM task_setting FOR UPDATE")
                .query(Integer.class)
                .single());
    }
}
