package org.crewbook.platform.pages;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.DirectFieldAccessor;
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
        Map<String, @Nullable String> values = valuesOf(saved);
        return fieldsOf(saved)
                .map(field -> field.getName() + ":" + String.join(".", digestsOf(field, values.get(field.getName()))))
                .collect(Collectors.joining(" "));
    }

    /** With an empty fingerprint, every field that differs is a clash. */
    static FieldMerge of(String fingerprint, Map<String, @Nullable String> typed, Record saved) {
        Map<String, @Nullable String> current = valuesOf(saved);
        Map<String, List<String>> shown = parse(fingerprint);
        Map<String, @Nullable String> merged = new LinkedHashMap<>(typed);
        Set<String> clashes = new LinkedHashSet<>();
        for (List<RecordComponent> group : groupsOf(saved)) {
            List<String> names = group.stream().map(RecordComponent::getName).toList();
            List<List<String>> before = names.stream()
                    .map(name -> shown.getOrDefault(name, List.of()))
                    .toList();
            List<List<String>> mine = digestsOf(group, typed);
            List<List<String>> theirs = digestsOf(group, current);
            String first = names.get(0);
            boolean bothChanged = !theirs.equals(before) && !theirs.equals(mine);
            if (mine.equals(before) || first.equals(Form.VERSION)) {
                names.forEach(name -> merged.put(name, current.get(name)));
            } else if (bothChanged && isSet(group.get(0))) {
                merged.put(first, mergeSets(before.get(0), itemsOf(typed.get(first)), itemsOf(current.get(first))));
            } else if (bothChanged) {
                clashes.addAll(names);
            }
        }
        return new FieldMerge(merged, clashes);
    }

    static Map<String, @Nullable String> valuesOf(Record form) {
        DirectFieldAccessor fields = new DirectFieldAccessor(form);
        Map<String, @Nullable String> values = new LinkedHashMap<>();
        fieldsOf(form)
                .forEach(field ->
                        values.put(field.getName(), Objects.toString(fields.getPropertyValue(field.getName()), null)));
        return values;
    }

    <R extends Record> R as(Class<R> form) {
        return BeanUtils.instantiateClass(
                BeanUtils.getResolvableConstructor(form), values.values().toArray());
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

    private static Collection<List<RecordComponent>> groupsOf(Record form) {
        return fieldsOf(form)
                .collect(Collectors.groupingBy(
                        field -> Optional.ofNullable(field.getAnnotation(Merged.class))
                                .map(Merged::group)
                                .filter(name -> !name.isEmpty())
                                .orElse(field.getName()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private static Stream<RecordComponent> fieldsOf(Record form) {
        return Arrays.stream(form.getClass().getRecordComponents());
    }

    private static boolean isSet(RecordComponent field) {
        return field.isAnnotationPresent(Merged.class)
                && field.getAnnotation(Merged.class).asSet();
    }

    private static List<List<String>> digestsOf(List<RecordComponent> group, Map<String, @Nullable String> values) {
        return group.stream()
                .map(field -> digestsOf(field, values.get(field.getName())))
                .toList();
    }

    /** A browser sends line breaks as CR LF, and the empty rows at the end of a table as commas. Neither is a change. */
    private static List<String> digestsOf(RecordComponent field, @Nullable String value) {
        if (isSet(field)) {
            return itemsOf(value).stream()
                    .map(FieldMerge::digestOf)
                    .distinct()
                    .sorted()
                    .toList();
        }
        String text = requireNonNullElse(value, "").replace("\r\n", "\n");
        return List.of(digestOf(
                field.isAnnotationPresent(Merged.class) ? StringUtils.trimTrailingCharacter(text, ',') : text));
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
