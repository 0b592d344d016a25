package org.crewbook.platform.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.Expression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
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

    private static final Pattern PATH = Pattern.compile("(?!(null|true|false)$)[a-z]\\w*(\\.[a-z]\\w*)*");

    private interface Evaluation {
        @Nullable
        Object on(IExpressionContext model);
    }

    private final Getters getters = new Getters();
    private final Map<String, Optional<Evaluation>> parsed = new ConcurrentHashMap<>();
    private final StandardEvaluationContext shared = new StandardEvaluationContext();

    ModelExpressions() {
        shared.setPropertyAccessors(List.of(getters));
        // These are made when first asked for, which must not be by two threads at once.
        shared.setMethodResolvers(shared.getMethodResolvers());
        shared.setTypeConverter(shared.getTypeConverter());
    }

    @Override
    public @Nullable Object evaluate(
            IExpressionContext model, IStandardVariableExpression expression, StandardExpressionExecutionContext how) {
        Optional<Evaluation> plain = parsed.get(expression.getExpression());
        if (plain == null) {
            plain = parsed.computeIfAbsent(expression.getExpression(), this::parse);
        }
        return plain.isEmpty() || expression.getUseSelectionAsRoot() || how.getPerformTypeConversion()
                ? SPELVariableExpressionEvaluator.INSTANCE.evaluate(model, expression, how)
                : plain.get().on(model);
    }

    private Optional<Evaluation> parse(String text) {
        if (BEYOND_THE_MODEL.matcher(text).find()) {
            return Optional.empty();
        }
        if (PATH.matcher(text).matches()) {
            String[] names = text.split("\\.", -1);
            return Optional.of(model -> follow(model, names));
        }
        Expression expression = new SpelExpressionParser().parseExpression(text);
        return Optional.of(model -> expression.getValue(shared, model));
    }

    /** Most expressions are only a path, such as {@code task.holder.name}. */
    private @Nullable Object follow(IExpressionContext model, String[] names) {
        Object value = model;
        for (String name : names) {
            value = getters.valueOf(value, name);
        }
        return value;
    }
}
