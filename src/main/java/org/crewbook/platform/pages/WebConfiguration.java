package org.crewbook.platform.pages;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.function.BiFunction;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.once.Once;
import org.crewbook.platform.settings.Settings;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Lets controllers ask for the {@link Actor}, the {@link Paging} and the {@link Visit} as plain arguments. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {

    private final Frames frames;
    private final Wordings wordings;
    private final Once once;
    private final Settings settings;
    private final HandlerMethodArgumentResolver idempotency;

    WebConfiguration(
            Frames frames,
            Wordings wordings,
            Once once,
            Settings settings,
            @Qualifier("idempotency.Resolver") HandlerMethodArgumentResolver idempotency) {
        this.frames = frames;
        this.wordings = wordings;
        this.once = once;
        this.settings = settings;
        this.idempotency = idempotency;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new Needs.Guard());
        registry.addInterceptor(frames).excludePathPatterns(Requests.API + "/**", "/assets/**", "/error");
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(idempotency);
        resolvers.add(new Argument<>(
                Actor.class,
                (request, response) -> SignedIn.of(request).orElseThrow().actor()));
        resolvers.add(new Argument<>(
                Paging.class,
                (request, response) -> Paging.of(
                        Requests.isForApi(request) ? request.getParameter("limit") : null,
                        request.getParameter("after"))));
        resolvers.add(new Argument<>(
                Visit.class,
                (request, response) -> new Visit(request, response, wordings.of(request), once, settings)));
    }

    private record Argument<T>(Class<T> type, BiFunction<HttpServletRequest, HttpServletResponse, T> source)
            implements HandlerMethodArgumentResolver {

        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == type;
        }

        @Override
        public T resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer views,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            return source.apply(
                    requireNonNull(request.getNativeRequest(HttpServletRequest.class)),
                    requireNonNull(request.getNativeResponse(HttpServletResponse.class)));
        }
    }
}
