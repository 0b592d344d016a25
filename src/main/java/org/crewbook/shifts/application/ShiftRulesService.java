package org.crewbook.shifts.application;

import java.util.Optional;
import org.crewbook.shared.Fields;
import org.crewbook.shifts.domain.ShiftRules;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Keeps what holds for all shifts. Its row is the one lock under which any shift's people change. */
@Service
public class ShiftRulesService implements ShiftRules {

    private static final int HOURS_IN_A_DAY = 24;

    private final JdbcClient jdbc;

    ShiftRulesService(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Optional<Integer> mostHours() {
        return jdbc.sql("SELECT most_hours FROM shift_rules")
                .query(Integer.class)
                .optional();
    }

    /** A rule spans a person's shifts, and a waiting list leads from one person to the next, so finer locks would be found too late. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void lock() {
        jdbc.sql("SELECT id FROM shift_rules FOR UPDATE").query(Integer.class).single();
    }

    void setMostHours(Optional<Long> hours) {
        jdbc.sql("UPDATE shift_rules SET most_hours = ?")
                .param(hours.map(most -> Fields.within("mostHours", most, 1, HOURS_IN_A_DAY))
                        .orElse(null))
                .update();
    }
}
