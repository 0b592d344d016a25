package org.crewbook.platform.pages;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.PropertyAccessor;
import org.springframework.expression.TypedValue;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.thymeleaf.context.IExpressionContext;

/** Reads a variable of a page's model, an entry of a map, or a property. Each getter is looked up once. */
final class Getters implements PropertyAccessor {
    private final ClassValue<Map<String, Method>> found = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    @Nullable
    Object valueOf(@Nullable Object target, String name) {
        if (target == null) {
            throw new IllegalArgumentException("Nothing has no " + name);
        }
        if (target instanceof IExpressionContext model) {
            return model.getVariable(name);
        }
        if (target instanceof Map<?, ?> map && map.containsKey(name)) {
            return map.get(name);
        }
        Map<String, Method> getters = found.get(target.getClass());
        Method getter = getters.get(name);
        if (getter == null) {
            getter = getterOf(target.getClass(), name);
            getters.put(name, getter);
        }
        return ReflectionUtils.invokeMethod(getter, target);
    }

    @Override
    public Class<?> @Nullable [] getSpecificTargetClasses() {
        return null;
    }

    @Override
    public boolean canRead(EvaluationContext context, @Nullable Object target, String name) {
        return target != null;
    }

    @Override
    public TypedValue read(EvaluationContext context, @Nullable Object target, String name) {
        return new TypedValue(valueOf(target, name));
    }

    @Override
    public boolean canWrite(EvaluationContext context, @Nullable Object target, String name) {
        return false;
    }

    @Override
    public void write(EvaluationContext context, @Nullable Object target, String name, @Nullable Object value)
            throws AccessException {
        throw new AccessException("A template changes nothing");
    }

    private static Method getterOf(Class<?> type, String name) {
        Method getter = Stream.of("get" + StringUtils.capitalize(name), "is" + StringUtils.capitalize(name), name)
                .flatMap(
                        spelling -> Stream.ofNullable(ClassUtils.getMethodIfAvailable(type, spelling, new Class<?>[0])))
                .findFirst()
                .map(method -> ClassUtils.getPubliclyAccessibleMethodIfPossible(method, type))
                .orElseThrow(() -> new IllegalArgumentException(type.getName() + " has no " + name));
        ReflectionUtils.makeAccessible(getter);
        return getter;
    }
}
