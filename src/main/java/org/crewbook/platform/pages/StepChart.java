package org.crewbook.platform.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/**
 * A value that holds until it next changes, such as a balance, drawn as SVG in a box of 100 by 100.
 *
 * @param zero the height of the zero line
 * @param points the first value and each change, for a table
 */
public record StepChart(
        String title, String line, String zero, String highest, String lowest, List<BarChart.Point> points) {

    private static final double MARGIN = 4;

    /** The points are evenly spaced, and there is at least one. */
    public static StepChart of(String title, List<BarChart.Point> points) {
        BarChart.Point highest = Collections.max(points, Comparator.comparingDouble(BarChart.Point::value));
        BarChart.Point lowest = Collections.min(points, Comparator.comparingDouble(BarChart.Point::value));
        double top = Math.max(0, highest.value());
        double range = top - Math.min(0, lowest.value());
        DoubleUnaryOperator height =
                value -> range == 0 ? 100 - MARGIN : MARGIN + (100 - 2 * MARGIN) * (top - value) / range;
        StringBuilder line = new StringBuilder(
                "M0 " + rounded(height.applyAsDouble(points.get(0).value())));
        List<BarChart.Point> changes = new ArrayList<>(List.of(points.get(0)));
        for (int index = 1; index < points.size(); index++) {
            BarChart.Point point = points.get(index);
            if (Double.compare(point.value(), points.get(index - 1).value()) != 0) {
                changes.add(point);
                line.append('H').append(rounded(100.0 * index / points.size()));
                line.append('V').append(rounded(height.applyAsDouble(point.value())));
            }
        }
        return new StepChart(
                title, line + "H100", rounded(height.applyAsDouble(0)), highest.text(), lowest.text(), changes);
    }

    private static String rounded(double coordinate) {
        return String.format(Locale.ROOT, "%.2f", coordinate);
    }
}
