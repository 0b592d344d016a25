package org.crewbook.platform.pages;

import java.lang.reflect.Constructor;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Fills a record whose components are all strings, from the request's parameters or else its path. Spring would do the
 * same, but reads every annotation of the constructor anew for each field that is missing: an eighth of a list's time.
 */
final class TextFormResolver implements HandlerMethodArgumentResolver {
    private final ClassValue<Constructor<?>> constructors = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> form) {
            return BeanUtils.getResolvableConstructor(form);
        }
    };

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        Class<?> type = parameter.getParameterType();
        return type.isRecord()
                && FormFields.componentsOf(type).allMatch(component -> component.getType() == String.class);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer views,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        Class<?> form = parameter.getParameterType();
        return BeanUtils.instantiateClass(
                constructors.get(form),
                FormFields.componentsOf(form)
                        .map(component -> valueOf(component.getName(), request))
                        .toArray());
    }

    /** Several values of one name are joined by commas. */
    private static @Nullable Object valueOf(String name, NativeWebRequest request) {
        String[] values = request.getParameterValues(name);
        if (values != null) {
            return String.join(",", values);
        }
        return request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST)
                        instanceof Map<?, ?> path
                ? path.get(name)
                : null;
    }
}
