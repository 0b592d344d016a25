package org.crewbook.tasks.domain;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * A word to group tasks by.
 *
 * @param folded the form in which two labels are the same
 */
@Embeddable
public record Label(String name, String folded) {

    public static final int MOST_PER_TASK = 20;

    public static final TextRule NAME = TextRule.line("labels", 1, 40);

    /** A form separates labels with commas, so none can hold one. */
    public static Label typed(@Nullable String typed) {
        String name = NAME.accept(typed);
        if (name.matches("(?s).*[,，、].*")) {
            throw Violation.of("TASK.COMMA_IN_LABEL").at("labels").refusal();
        }
        return new Label(name, Folding.of(name));
    }

    public static List<String> separate(@Nullable String typed) {
        return Arrays.stream(requireNonNullElse(typed, "").split("[,，、،]"))
                .filter(name -> !name.isBlank())
                .toList();
    }

    /** Reads names that the app itself joined, by plain commas. */
    public static List<String> inStored(@Nullable String joined) {
        return joined == null || joined.isEmpty() ? List.of() : List.of(joined.split(","));
    }

    /** The first spelling of each label wins. */
    static Set<Label> distinct(List<String> names) {
        Map<String, Label> labels = new HashMap<>();
        for (String name : names) {
            Label label = typed(name);
            labels.putIfAbsent(label.folded(), label);
            if (labels.size() > MOST_PER_TASK) {
                throw Fields.tooMany("labels", MOST_PER_TASK);
            }
        }
        return Set.copyOf(labels.values());
    }
}
