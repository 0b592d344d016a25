package org.crewbook.platform.pages;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.DirectFieldAccessor;

/** Reads a form's record field by field. A component is a string, or a map whose entries are fields named {@code component[key]}. */
final class FormFields {

    /** A field, and how its edits are merged, if that is not by itself. */
    record Field(String name, @Nullable Merged merged) {

        String group() {
            return merged == null || merged.group().isEmpty() ? name : merged.group();
        }

        boolean isSet() {
            return merged != null && merged.asSet();
        }
    }

    /** Java makes them anew at each asking. */
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> form) {
            return List.of(form.getRecordComponents());
        }
    };

    private FormFields() {}

    static boolean isForm(Record candidate) {
        return componentsOf(candidate.getClass())
                .allMatch(component -> component.getType() == String.class || component.getType() == Map.class);
    }

    static List<Field> of(Record form) {
        Map<String, Merged> merged = componentsOf(form.getClass())
                .filter(component -> component.isAnnotationPresent(Merged.class))
                .collect(
                        Collectors.toMap(RecordComponent::getName, component -> component.getAnnotation(Merged.class)));
        return valuesOf(form).keySet().stream()
                .map(name -> new Field(name, merged.get(name)))
                .toList();
    }

    static Map<String, @Nullable String> valuesOf(Record form) {
        DirectFieldAccessor accessor = new DirectFieldAccessor(form);
        Map<String, @Nullable String> values = new LinkedHashMap<>();
        componentsOf(form.getClass()).forEach(component -> {
            Object value = accessor.getPropertyValue(component.getName());
            if (value instanceof Map<?, ?> entries) {
                entries.forEach((key, entry) ->
                        values.put(component.getName() + "[" + key + "]", Objects.toString(entry, null)));
            } else if (component.getType() != Map.class) {
                values.put(component.getName(), Objects.toString(value, null));
            }
        });
        return values;
    }

    static <R extends Record> R build(Class<R> form, Map<String, @Nullable String> values) {
        Object[] arguments = componentsOf(form)
                .map(component -> component.getType() == Map.class
                        ? entriesOf(component.getName() + "[", values)
                        : values.get(component.getName()))
                .toArray();
        return BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(form), arguments);
    }

    private static Map<String, String> entriesOf(String prefix, Map<String, @Nullable String> values) {
        Map<String, String> entries = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (name.startsWith(prefix) && value != null) {
                entries.put(name.substring(prefix.length(), name.length() - 1), value);
            }
        });
        return entries;
    }

    static Stream<RecordComponent> componentsOf(Class<?> form) {
        return COMPONENTS.get(form).stream();
    }
}
