package org.crewbook.platform.pages;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * A three-way merge of an edit form. The form carries a fingerprint of what it showed. A field that the person left alone takes
 * what is saved now; one that only they changed takes theirs; and one that both changed, differently, is a clash.
 *
 * @param values by field, in the form's order; a clash keeps what was typed
 */
record FieldMerge(Map<String, @Nullable String> values, Set<String> clashes) {

    static final String PARAMETER = "_shown";

    private static final int DIGEST_LENGTH = 12;

    /** Digests, not the values: a long description would otherwise be sent twice. */
    static String fingerprintOf(Record saved) {
        Map<String, @Nullable String> values = FormFields.valuesOf(saved);
        return FormFields.of(saved).stream()
                .map(field -> field.name() + ":" + String.join(".", digestsOf(field, values.get(field.name()))))
                .collect(Collectors.joining(" "));
    }

    /** With an empty fingerprint, every field that differs is a clash. */
    static FieldMerge of(String fingerprint, Map<String, @Nullable String> typed, Record saved) {
        Map<String, @Nullable String> current = FormFields.valuesOf(saved);
        Map<String, List<String>> shown = parse(fingerprint);
        Map<String, @Nullable String> merged = new LinkedHashMap<>(typed);
        Set<String> clashes = new LinkedHashSet<>();
        for (List<FormFields.Field> group : groupsOf(saved)) {
            List<String> names = group.stream().map(FormFields.Field::name).toList();
            List<List<String>> before = names.stream()
                    .map(name -> shown.getOrDefault(name, List.of()))
                    .toList();
            List<List<String>> mine = digestsOf(group, typed);
            List<List<String>> theirs = digestsOf(group, current);
            String first = names.get(0);
            boolean bothChanged = !theirs.equals(before) && !theirs.equals(mine);
            if (mine.equals(before) || first.equals(Form.VERSION)) {
                names.forEach(name -> merged.put(name, current.get(name)));
            } else if (bothChanged && group.get(0).isSet()) {
                merged.put(first, mergeSets(before.get(0), itemsOf(typed.get(first)), itemsOf(current.get(first))));
            } else if (bothChanged) {
                clashes.addAll(names);
            }
        }
        return new FieldMerge(merged, clashes);
    }

    <R extends Record> R as(Class<R> form) {
        return FormFields.build(form, values);
    }

    private static String mergeSets(List<String> before, List<String> mine, List<String> theirs) {
        return Stream.concat(mine.stream(), theirs.stream())
                .distinct()
                .filter(item -> !before.contains(digestOf(item)) || (mine.contains(item) && theirs.contains(item)))
                .collect(Collectors.joining(", "));
    }

    private static Map<String, List<String>> parse(String fingerprint) {
        Map<String, List<String>> digests = new HashMap<>();
        for (String field : List.of(fingerprint.split(" "))) {
            List<String> parts = List.of(field.split("[:.]"));
            if (!parts.isEmpty()) {
                digests.put(parts.get(0), parts.subList(1, parts.size()));
            }
        }
        return digests;
    }

    private static Collection<List<FormFields.Field>> groupsOf(Record form) {
        return FormFields.of(form).stream()
                .collect(Collectors.groupingBy(FormFields.Field::group, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static List<List<String>> digestsOf(List<FormFields.Field> group, Map<String, @Nullable String> values) {
        return group.stream()
                .map(field -> digestsOf(field, values.get(field.name())))
                .toList();
    }

    /** A browser sends line breaks as CR LF, and the empty rows at the end of a table as commas. Neither is a change. */
    private static List<String> digestsOf(FormFields.Field field, @Nullable String value) {
        if (field.isSet()) {
            return itemsOf(value).stream()
                    .map(FieldMerge::digestOf)
                    .distinct()
                    .sorted()
                    .toList();
        }
        String text = requireNonNullElse(value, "").replace("\r\n", "\n");
        return List.of(digestOf(field.merged() != null ? StringUtils.trimTrailingCharacter(text, ',') : text));
    }

    private static List<String> itemsOf(@Nullable String value) {
        return Arrays.stream(requireNonNullElse(value, "").split("[,，、،]"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static String digestOf(String text) {
        return Secrets.hash(text).substring(0, DIGEST_LENGTH);
    }
}
