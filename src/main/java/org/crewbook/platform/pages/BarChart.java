package org.crewbook.platform.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A chart that the server draws as SVG. Positions are percentages, so it fits any width while its text keeps its size.
 *
 * @param categories the heading of the labels, in the table that gives the same numbers
 */
public record BarChart(String title, String categories, String measure, List<Bar> bars) {

    private static final double BASELINE = 86;
    private static final double TALLEST = 74;
    private static final double FILL = 0.64;

    /** A value, and how it is written. */
    public record Point(String label, double value, String text) {}

    /** A point as it is drawn. */
    public record Bar(String label, String text, String left, String centre, String width, String top, String height) {}

    public static BarChart of(String title, String categories, String measure, List<Point> points) {
        double highest = points.stream()
                .mapToDouble(Point::value)
                .filter(value -> value > 0)
                .max()
                .orElse(1);
        double lane = 100.0 / Math.max(1, points.size());
        List<Bar> bars = new ArrayList<>();
        for (Point point : points) {
            double centre = lane * (bars.size() + 0.5);
            double height = TALLEST * Math.max(0, point.value()) / highest;
            bars.add(new Bar(
                    point.label(),
                    point.text(),
                    percent(centre - lane * FILL / 2),
                    percent(centre),
                    percent(lane * FILL),
                    percent(BASELINE - height),
                    percent(height)));
        }
        return new BarChart(title, categories, measure, bars);
    }

    private static String percent(double value) {
        return String.format(Locale.ROOT, "%.2f%%", value);
    }
}
