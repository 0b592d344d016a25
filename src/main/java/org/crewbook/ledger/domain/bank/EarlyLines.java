package org.crewbook.ledger.domain.bank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Recognises lines that an earlier release imported from fewer columns, and perhaps with the wrong sign. */
public final class EarlyLines {

    private EarlyLines() {}

    /** Each early line accounts for one line that is otherwise new, with its day, its size and all of its texts. The same sign goes first. */
    public static List<Boolean> strikeOut(List<BankLine> early, List<BankLine> lines, List<Boolean> fresh) {
        List<Boolean> result = new ArrayList<>(fresh);
        Map<String, List<Integer>> open = IntStream.range(0, lines.size())
                .filter(fresh::get)
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> keyOf(lines.get(index)), Collectors.toCollection(ArrayList::new)));
        List<Set<String>> texts = lines.stream().map(EarlyLines::textsOf).toList();
        for (BankLine old : early) {
            Set<String> parts = textsOf(old);
            List<Integer> alike = open.getOrDefault(keyOf(old), List.of());
            alike.stream()
                    .filter(index -> texts.get(index).containsAll(parts))
                    .min(Comparator.comparing(
                            index -> !lines.get(index).amount().equals(old.amount())))
                    .ifPresent(index -> {
                        result.set(index, false);
                        alike.remove(index);
                    });
        }
        return result;
    }

    private static Set<String> textsOf(BankLine line) {
        return Arrays.stream(line.details().split(" · "))
                .map(MatchingService::squeezed)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.toSet());
    }

    private static String keyOf(BankLine line) {
        return line.date() + " " + line.amount().abs();
    }
}
