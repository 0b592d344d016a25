package org.crewbook.books.infrastructure;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.books.domain.JournalLine;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps what each account was debited and credited on each day. Its callers hold the books' lock. */
@Component
class DayTotalWriter {
    private record Day(LocalDate date, UUID accountId, String activity) {}

    private record Sums(BigDecimal debit, BigDecimal credit, long lines) {
        Sums plus(Sums more) {
            return new Sums(debit.add(more.debit), credit.add(more.credit), lines + more.lines);
        }
    }

    private static final ThreadLocal<@Nullable Map<Day, Sums>> GATHERED = new ThreadLocal<>();

    private final JdbcClient jdbc;

    DayTotalWriter(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(LocalDate date, String activity, JournalLine line) {
        BigDecimal amount = line.amount().amount();
        Day day = new Day(date, line.accountId(), activity);
        Sums sums = new Sums(amount.max(BigDecimal.ZERO), amount.negate().max(BigDecimal.ZERO), 1);
        Map<Day, Sums> gathered = GATHERED.get();
        if (gathered == null) {
            write(day, sums);
        } else {
            gathered.merge(day, sums, Sums::plus);
        }
    }

    /** Within a transaction, PostgreSQL walks through all the earlier versions of a row at each update of it. */
    void gatherDuring(Runnable adding) {
        Map<Day, Sums> gathered = new HashMap<>();
        GATHERED.set(gathered);
        try {
            adding.run();
        } finally {
            GATHERED.remove();
        }
        gathered.forEach(this::write);
    }

    private void write(Day day, Sums sums) {
        List<Object> values =
                List.of(sums.debit(), sums.credit(), sums.lines(), day.date(), day.accountId(), day.activity());
        int updated = jdbc.sql("""
                        UPDATE book_day_total SET debit = debit + ?, credit = credit + ?, lines = lines + ?
                        WHERE entry_date = ? AND account_id = ? AND activity = ?""").params(values).update();
        if (updated == 0) {
            jdbc.sql(
                            "INSERT INTO book_day_total (debit, credit, lines, entry_date, account_id, activity) VALUES (?, ?, ?, ?, ?, ?)")
                    .params(values)
                    .update();
        }
    }
}
