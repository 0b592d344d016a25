package org.crewbook.platform.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.Expression;
import org.springframework.expression.PropertyAccessor;
import org.springframework.expression.TypedValue;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.ReflectivePropertyAccessor;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.spring6.expression.SPELVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * Evaluates the {@code ${...}} that only read the model, and leaves the others to Thymeleaf. The language is still SpEL.
 * Thymeleaf's own evaluator looks each getter up again for every request, which was a quarter of a list's time.
 */
final class ModelExpressions implements IStandardVariableExpressionEvaluator {
    private static final Pattern BEYOND_THE_MODEL =
            Pattern.compile("[#@]|\\b(T|new|param|session|application|class|getClass)\\b");

    private final Map<String, Optional<Expression>> parsed = new ConcurrentHashMap<>();
    private final StandardEvaluationContext shared = new StandardEvaluationContext();

    ModelExpressions() {
        shared.setPropertyAccessors(List.of(new Getters()));
        // These are made when first asked for, which must not be by two threads at once.
        shared.setMethodResolvers(shared.getMethodResolvers());
        shared.setTypeConverter(shared.getTypeConverter());
    }

    @Override
    public @Nullable Object evaluate(
            IExpressionContext model, IStandardVariableExpression expression, StandardExpressionExecutionContext how) {
        Optional<Expression> plain = parsed.computeIfAbsent(expression.getExpression(), ModelExpressions::parse);
        return plain.isEmpty() || expression.getUseSelectionAsRoot() || how.getPerformTypeConversion()
                ? SPELVariableExpressionEvaluator.INSTANCE.evaluate(model, expression, how)
                : plain.get().getValue(shared, model);
    }

    private static Optional<Expression> parse(String text) {
        return BEYOND_THE_MODEL.matcher(text).find()
                ? Optional.empty()
                : Optional.of(new SpelExpressionParser().parseExpression(text));
    }

    /** Reads a variable of the model, an entry of a map, or a property. */
    private static final class Getters implements PropertyAccessor {
        private final ReflectivePropertyAccessor reflection = new ReflectivePropertyAccessor(false);
        private final Map<Class<?>, Map<String, PropertyAccessor>> found = new ConcurrentHashMap<>();

        @Override
        public Class<?> @Nullable [] getSpecificTargetClasses() {
            return null;
        }

        @Override
        public boolean canRead(EvaluationContext context, @Nullable Object target, String name) {
            return target != null;
        }

        @Override
        public TypedValue read(EvaluationContext context, @Nullable Object target, String name) throws AccessException {
            if (target == null) {
                throw new AccessException("Nothing has no " + name);
            }
            if (target instanceof IExpressionContext model) {
                return new TypedValue(model.getVariable(name));
            }
            if (target instanceof Map<?, ?> map && map.containsKey(name)) {
                return new TypedValue(map.get(name));
            }
            Map<String, PropertyAccessor> ofClass =
                    found.computeIfAbsent(target.getClass(), type -> new ConcurrentHashMap<>());
            PropertyAccessor getter = ofClass.get(name);
            if (getter == null) {
                getter = reflection.createOptimalAccessor(context, target, name);
                ofClass.put(name, getter);
            }
            return getter.read(context, target, name);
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
    }
}
