package org.crewbook.tasks.application.query;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.tasks.Load;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.domain.TaskScope;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** How work has gone over the last twelve weeks. Weeks begin on Monday, in the organisation's time zone. */
@Service
public class Insights {

    private static final int WEEKS = 12;
    private static final int BUSIEST = 20;
    private static final List<Integer> UNDER_DAYS = List.of(1, 3, 7, 14, 30);

    /** The tasks completed in the week that begins on a date. */
    public record Week(LocalDate start, long finished) {}

    /** The tasks that took under so many days, and longer than the span before; the last has no bound. */
    public record Span(@Nullable Integer underDays, long finished) {}

    /**
     * The figures.
     *
     * @param medianHours from creation to completion; none if nothing was completed
     * @param busiest those with the most open and waiting tasks
     */
    @Schema(name = "Insights")
    public record Report(
            List<Week> weeks,
            List<Span> timeToFinish,
            @Nullable Long medianHours,
            List<Load> busiest) {}

    private record Finished(LocalDate day, Duration took) {}

    private final JdbcClient jdbc;
    private final SettingsService settings;
    private final Loads loads;

    Insights(JdbcClient jdbc, SettingsService settings, Loads loads) {
        this.jdbc = jdbc;
        this.settings = settings;
        this.loads = loads;
    }

    public Report report(TaskScope scope) {
        ZoneId zone = settings.current().timeZone();
        LocalDate first = settings.today().with(DayOfWeek.MONDAY).minusWeeks(WEEKS - 1L);
        Listing.Source<Finished> completions =
                new Listing.Source<>("t.created_at, t.completed_at", "task t", "", (row, number) -> {
                    Instant completed = Columns.instant(row, "completed_at");
                    return new Finished(
                            LocalDate.ofInstant(completed, zone),
                            Duration.between(Columns.instant(row, "created_at"), completed));
                });
        List<Finished> finished = ScopeSql.tasks(completions.in(jdbc), scope)
                .where(
                        "t.completed_at >= :since",
                        "since",
                        first.atStartOfDay(zone).toInstant())
                .all(ListOrder.oldestFirst("t.completed_at"));
        List<Duration> times = finished.stream().map(Finished::took).sorted().toList();
        return new Report(weeks(first, finished), spans(times), median(times), busiest());
    }

    private static List<Week> weeks(LocalDate first, List<Finished> finished) {
        Map<LocalDate, Long> counts = finished.stream()
                .collect(Collectors.groupingBy(task -> task.day().with(DayOfWeek.MONDAY), Collectors.counting()));
        return IntStream.range(0, WEEKS)
                .mapToObj(first::plusWeeks)
                .map(start -> new Week(start, counts.getOrDefault(start, 0L)))
                .toList();
    }

    private static List<Span> spans(List<Duration> times) {
        List<Span> spans = new ArrayList<>();
        long counted = 0;
        for (int days : UNDER_DAYS) {
            long under = times.stream().filter(took -> took.toDays() < days).count();
            spans.add(new Span(days, under - counted));
            counted = under;
        }
        spans.add(new Span(null, times.size() - counted));
        return spans;
    }

    private static @Nullable Long median(List<Duration> sorted) {
        return sorted.isEmpty()
                ? null
                : sorted.get((sorted.size() - 1) / 2)
                        .plus(sorted.get(sorted.size() / 2))
                        .dividedBy(2)
                        .toHours();
    }

    private List<Load> busiest() {
        return loads.candidates(null).stream()
                .sorted(Comparator.comparingInt((Load load) -> load.active() + load.waiting())
                        .reversed())
                .limit(BUSIEST)
                .toList();
    }
}
