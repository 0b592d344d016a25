package org.crewbook.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Violation;

/** What a reader of a file should be told. Of each kind it keeps the first few, and counts the rest. */
public final class Warnings {
    private static final int MOST_OF_A_KIND = 10;

    private final List<Violation> kept = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();

    public void add(Violation warning) {
        if (counts.merge(warning.code(), 1, Integer::sum) <= MOST_OF_A_KIND) {
            kept.add(warning);
        }
    }

    public void onLine(String code, long line, String value) {
        add(FileRefusals.about(code, line, value));
    }

    public List<Violation> all() {
        List<Violation> all = new ArrayList<>();
        kept.stream()
                .collect(Collectors.groupingBy(Violation::code, LinkedHashMap::new, Collectors.toList()))
                .forEach((code, some) -> {
                    all.addAll(some);
                    int more = counts.getOrDefault(code, 0) - some.size();
                    if (more > 0) {
                        all.add(Violation.of("FILE.MORE_LIKE_IT").with("count", more));
                    }
                });
        return all;
    }
}
