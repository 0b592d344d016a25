package org.crewbook.platform.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/**
 * For a path with an id in it Spring tries every route, and the path last of all its conditions. With hundreds of routes
 * that was an eighth of a task's page, so this first passes over those that begin otherwise.
 */
final class PathFirstMapping extends RequestMappingHandlerMapping {
    private final IdentityHashMap<RequestMappingInfo, String> beginnings = new IdentityHashMap<>();

    @Override
    protected void handlerMethodsInitialized(Map<RequestMappingInfo, HandlerMethod> routes) {
        super.handlerMethodsInitialized(routes);
        routes.keySet().stream()
                .filter(route -> route.getPatternValues().size() == 1)
                .forEach(route -> beginnings.put(
                        route, route.getPatternValues().iterator().next().replaceFirst("/?[{*?].*", "")));
    }

    @Override
    protected @Nullable RequestMappingInfo getMatchingMapping(RequestMappingInfo route, HttpServletRequest request) {
        String path = ServletRequestPathUtils.getParsedRequestPath(request)
                .pathWithinApplication()
                .value();
        boolean plain = path.indexOf('%') < 0 && path.indexOf(';') < 0;
        return plain && !path.startsWith(beginnings.getOrDefault(route, ""))
                ? null
                : super.getMatchingMapping(route, request);
    }
}
