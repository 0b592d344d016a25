package org.crewbook.tasks.web.overview;

import java.util.List;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.BarChart;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.query.Insights;
import org.crewbook.tasks.domain.TaskScope;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class InsightsController {

    private static final int HOURS_IN_A_DAY = 24;

    private final Insights insights;

    InsightsController(Insights insights) {
        this.insights = insights;
    }

    @GetMapping("/insights")
    ModelAndView show(Actor actor, PageContext context) {
        Wording wording = context.wording();
        Insights.Report report = insights.report(TaskScope.of(actor));
        List<BarChart.Point> weeks = report.weeks().stream()
                .map(week -> point(wording.shortDate(week.start()), week.finished(), wording))
                .toList();
        List<BarChart.Point> spans = report.timeToFinish().stream()
                .map(span -> point(label(span, wording), span.finished(), wording))
                .toList();
        return new ModelAndView("tasks/insights")
                .addObject(
                        "finished",
                        report.weeks().stream()
                                .mapToLong(Insights.Week::finished)
                                .sum())
                .addObject("median", median(report.medianHours(), wording))
                .addObject(
                        "perWeek",
                        BarChart.of(
                                wording.text("insights.perWeek"),
                                wording.text("insights.week"),
                                wording.text("nav.tasks"),
                                weeks))
                .addObject(
                        "timeToFinish",
                        BarChart.of(
                                wording.text("insights.timeToFinish"),
                                wording.text("insights.time"),
                                wording.text("nav.tasks"),
                                spans))
                .addObject(
                        "busiest",
                        report.busiest().stream()
                                .map(load -> Slots.of(load, wording))
                                .toList());
    }

    private static BarChart.Point point(String label, long count, Wording wording) {
        return new BarChart.Point(label, (double) count, wording.text("number.plain", count));
    }

    private static String label(Insights.Span span, Wording wording) {
        Integer days = span.underDays();
        return days == null ? wording.text("insights.longer") : wording.text("insights.under", days);
    }

    private static String median(@Nullable Long hours, Wording wording) {
        if (hours == null) {
            return "–";
        }
        return hours < 2 * HOURS_IN_A_DAY
                ? wording.text("insights.hours", hours)
                : wording.text("insights.days", Math.round((double) hours / HOURS_IN_A_DAY));
    }
}
