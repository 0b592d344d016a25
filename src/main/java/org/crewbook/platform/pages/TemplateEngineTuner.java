package org.crewbook.platform.pages;

import java.util.stream.Collectors;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.stereotype.Component;
import org.thymeleaf.cache.StandardCacheManager;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.dialect.SpringStandardDialect;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;

/** Gives Thymeleaf {@link ModelExpressions}, and room to keep every template parsed: by itself it keeps 500 expressions. */
@Component
class TemplateEngineTuner implements BeanPostProcessor {
    private static final int MOST_FRAGMENTS = 1000;
    private static final int MOST_EXPRESSIONS = 20_000;

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof SpringTemplateEngine engine) {
            StandardCacheManager caches = new StandardCacheManager();
            caches.setTemplateCacheMaxSize(MOST_FRAGMENTS);
            caches.setExpressionCacheMaxSize(MOST_EXPRESSIONS);
            engine.setCacheManager(caches);
            engine.setDialects(engine.getDialects().stream()
                    .map(TemplateEngineTuner::tuned)
                    .collect(Collectors.toSet()));
        }
        return bean;
    }

    private static IDialect tuned(IDialect dialect) {
        ModelExpressions expressions = new ModelExpressions();
        return dialect instanceof SpringStandardDialect
                ? new SpringStandardDialect() {
                    @Override
                    public IStandardVariableExpressionEvaluator getVariableExpressionEvaluator() {
                        return expressions;
                    }
                }
                : dialect;
    }
}
