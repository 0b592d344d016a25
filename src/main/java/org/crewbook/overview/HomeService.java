package org.crewbook.overview;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.util.List;
import java.util.function.Predicate;
import org.crewbook.ledger.Debts;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.Appointments;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shifts.DutyProgress;
import org.crewbook.tasks.Load;
import org.crewbook.tasks.Loads;
import org.springframework.stereotype.Service;

/** Gathers what concerns one person now. */
@Service
class HomeService {

    private static final int QUEUE_SHOWN = 5;
    private static final int SHIFTS_SHOWN = 5;

    /**
     * One person's Home.
     *
     * @param queue its front
     * @param pending what waits for their decision
     */
    @Schema(name = "Home")
    record Home(
            Load load,
            List<Loads.TaskTitle> tasks,
            List<Loads.TaskTitle> queue,
            List<Debts.Debt> debts,
            List<Holdings.Holding> balances,
            List<PendingDecisions.Pending> pending,
            List<Appointments.Appointment> shifts,
            List<DutyProgress.Progress> duties) {}

    private final Loads loads;
    private final Debts debts;
    private final Holdings holdings;
    private final List<PendingDecisions> decisions;
    private final Appointments appointments;
    private final DutyProgress duties;
    private final Clock clock;

    HomeService(
            Loads loads,
            Debts debts,
            Holdings holdings,
            List<PendingDecisions> decisions,
            Appointments appointments,
            DutyProgress duties,
            Clock clock) {
        this.loads = loads;
        this.debts = debts;
        this.holdings = holdings;
        this.decisions = decisions;
        this.appointments = appointments;
        this.duties = duties;
        this.clock = clock;
    }

    Home of(Actor reader, Predicate<String> hasPage, Wording wording) {
        PersonId me = reader.id();
        return new Home(
                loads.of(me),
                loads.openTasksOf(reader, me),
                loads.ownQueueOf(reader, QUEUE_SHOWN),
                debts.of(reader, me),
                holdings.of(reader, me),
                decisions.stream()
                        .flatMap(module -> module.pendingFor(reader, wording).stream())
                        .filter(pending -> pending.count() > 0 && hasPage.test(pending.path()))
                        .toList(),
                appointments.of(me, clock.instant(), SHIFTS_SHOWN),
                duties.of(reader, me));
    }
}
