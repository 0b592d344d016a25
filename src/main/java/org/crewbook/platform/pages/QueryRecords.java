package org.crewbook.platform.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.springframework.beans.BeanUtils;

/** Fills a record of strings from a request's parameters, as Spring's binder does, at a small part of its cost. */
final class QueryRecords {
    private record Shape(Constructor<?> constructor, List<String> names) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(
                    BeanUtils.getResolvableConstructor(type),
                    Arrays.stream(type.getRecordComponents())
                            .map(RecordComponent::getName)
                            .toList());
        }
    };

    private QueryRecords() {}

    static <R extends Record> R read(Class<R> type, HttpServletRequest request) {
        Shape shape = SHAPES.get(type);
        Object[] values = shape.names().stream()
                .map(request::getParameterValues)
                .map(given -> given == null ? null : String.join(Visit.BETWEEN_VALUES, given))
                .toArray();
        return type.cast(BeanUtils.instantiateClass(shape.constructor(), values));
    }
}
