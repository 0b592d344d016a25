package org.crewbook.platform.pages;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Function;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.api.IdempotentApiMethod;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.IdempotencyStore;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;

/**
 * Lets controllers ask for the {@link Actor}, the {@link Paging} and the {@link PageContext} as plain arguments, and makes
 * their annotations work.
 */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer, WebMvcRegistrations {

    private final PageFrameInterceptor frameInterceptor;
    private final Wordings wordings;
    private final IdempotencyStore store;
    private final SettingsService settings;
    private final Idempotency.Resolver idempotency;
    private final PickerNotes notes;
    private final RecentSignIn recentSignIn;

    WebConfiguration(
            PageFrameInterceptor frameInterceptor,
            Wordings wordings,
            IdempotencyStore store,
            SettingsService settings,
            Idempotency.Resolver idempotency,
            PickerNotes notes,
            RecentSignIn recentSignIn) {
        this.frameInterceptor = frameInterceptor;
        this.wordings = wordings;
        this.store = store;
        this.settings = settings;
        this.idempotency = idempotency;
        this.notes = notes;
        this.recentSignIn = recentSignIn;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new RequiresRole.Guard());
        registry.addInterceptor(frameInterceptor).excludePathPatterns(Requests.API + "/**", "/assets/**", "/error");
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(idempotency);
        resolvers.add(new Argument<>(
                Actor.class, request -> SignedIn.of(request).orElseThrow().actor()));
        resolvers.add(new Argument<>(
                Paging.class,
                request -> Paging.of(
                        Requests.isForApi(request) ? request.getParameter("limit") : null,
                        request.getParameter("after"))));
        resolvers.add(new Argument<>(PageContext.class, request -> contextOf(request)));
        resolvers.add(new TextFormResolver());
    }

    @Override
    public RequestMappingHandlerMapping getRequestMappingHandlerMapping() {
        return new PathFirstMapping();
    }

    @Override
    public RequestMappingHandlerAdapter getRequestMappingHandlerAdapter() {
        return new RequestMappingHandlerAdapter() {
            @Override
            protected ServletInvocableHandlerMethod createInvocableHandlerMethod(HandlerMethod handler) {
                if (!handler.getBeanType().isAnnotationPresent(RestController.class)) {
                    return new PageHandlerMethod(handler, WebConfiguration.this::contextOf);
                }
                return handler.hasMethodAnnotation(Idempotent.class)
                        ? new IdempotentApiMethod(handler, idempotency)
                        : super.createInvocableHandlerMethod(handler);
            }
        };
    }

    /** A request has one, so that the method that shows a refused form knows of the refusal. */
    private PageContext contextOf(HttpServletRequest request) {
        if (request.getAttribute(PageContext.class.getName()) instanceof PageContext known) {
            return known;
        }
        PageContext context = new PageContext(request, wordings.of(request), store, settings, notes, recentSignIn);
        request.setAttribute(PageContext.class.getName(), context);
        return context;
    }

    private record Argument<T>(Class<T> type, Function<HttpServletRequest, T> source)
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
            return source.apply(requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
        }
    }
}
