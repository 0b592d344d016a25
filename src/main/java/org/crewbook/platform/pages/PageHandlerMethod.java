package org.crewbook.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crewbook.platform.http.Failure;
import org.crewbook.platform.http.Invocations;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;
import org.springframework.web.util.UriTemplate;

/** Calls a page controller's method as its {@link Idempotent}, {@link OnRefusal} and {@link Summary} ask. */
final class PageHandlerMethod extends ServletInvocableHandlerMethod {

    private final Function<HttpServletRequest, PageContext> contexts;
    private HandlerMethodArgumentResolverComposite resolvers = new HandlerMethodArgumentResolverComposite();
    private @Nullable WebDataBinderFactory binders;

    PageHandlerMethod(HandlerMethod handler, Function<HttpServletRequest, PageContext> contexts) {
        super(handler);
        this.contexts = contexts;
    }

    @Override
    public void setHandlerMethodArgumentResolvers(HandlerMethodArgumentResolverComposite resolvers) {
        super.setHandlerMethodArgumentResolvers(resolvers);
        this.resolvers = resolvers;
    }

    @Override
    public void setDataBinderFactory(WebDataBinderFactory binders) {
        super.setDataBinderFactory(binders);
        this.binders = binders;
    }

    @Override
    public @Nullable Object invokeForRequest(
            NativeWebRequest web, @Nullable ModelAndViewContainer views, @Nullable Object... provided)
            throws Exception {
        HttpServletRequest request = requireNonNull(web.getNativeRequest(HttpServletRequest.class));
        @Nullable Object[] arguments = getMethodArgumentValues(web, views, provided);
        try {
            Object result = invoke(request, arguments);
            return result instanceof Redirect redirect ? contexts.apply(request).redirect(redirect) : result;
        } catch (Refusal refusal) {
            OnRefusal wanted = getMethodAnnotation(OnRefusal.class);
            if (refusal.code().equals(RecentSignIn.LACKING)) {
                return askWhoTheyAre(wanted, request);
            }
            if (wanted == null || !isCorrectable(refusal)) {
                throw refusal;
            }
            if (wanted.show().isEmpty()) {
                return redirectWith(refusal, wanted, request);
            }
            contexts.apply(request).state().refuse(refusal.violations(), formsAmong(arguments));
            Failure.of(refusal).applyTo(requireNonNull(web.getNativeResponse(HttpServletResponse.class)));
            return sibling(wanted.show()).invokeForRequest(web, views);
        }
    }

    private @Nullable Object invoke(HttpServletRequest request, @Nullable Object[] arguments) throws Exception {
        if (hasMethodAnnotation(Idempotent.class)) {
            return contexts.apply(request).once(() -> (Redirect) Invocations.unchecked(() -> doInvoke(arguments)));
        }
        return hasMethodAnnotation(Summary.class) ? summary(request, arguments) : doInvoke(arguments);
    }

    private @Nullable Object summary(HttpServletRequest request, @Nullable Object[] arguments) throws Exception {
        PageContext context = contexts.apply(request);
        boolean posted = HttpMethod.POST.matches(request.getMethod());
        boolean confirmed = context.key().wasUsed();
        if (confirmed && !posted) {
            return Redirect.to(Requests.path(request)).withNotice("form.confirmedAlready");
        }
        Object summary = doInvoke(arguments);
        // A used key stays with its form, so that confirming once more is recognised as a repeat.
        if (!posted || confirmed) {
            return summary;
        }
        Map<String, @Nullable String> query =
                FormFields.valuesOf(formsAmong(arguments).get(0));
        query.put(Form.KEY, context.key().valueOrNew());
        StringBuilder address = new StringBuilder(Requests.path(request) + "?" + Summary.PARAMETER + "="
                + context.language().toLanguageTag());
        query.forEach((name, value) -> address.append(
                value == null ? "" : "&" + URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8)));
        return Redirect.to(address.toString());
    }

    private ModelAndView askWhoTheyAre(@Nullable OnRefusal wanted, HttpServletRequest request) {
        PageContext context = contexts.apply(request);
        String page = wanted == null || wanted.redirect().isEmpty()
                ? Draft.keep(request).orElseGet(() -> context.here(""))
                : wanted.back() ? context.back(pathOf(wanted, request)) : pathOf(wanted, request);
        boolean opening = wanted == null && HttpMethod.GET.matches(request.getMethod());
        return context.redirect(Redirect.to(
                RecentSignIn.PAGE + "?next=" + URLEncoder.encode(page, UTF_8) + (opening ? "" : "&again=on")));
    }

    private static String pathOf(OnRefusal wanted, HttpServletRequest request) {
        Map<?, ?> variables = (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        UriTemplate template = new UriTemplate(wanted.redirect());
        return template.expand(
                        template.getVariableNames().stream().map(variables::get).toArray())
                .toString();
    }

    private ModelAndView redirectWith(Refusal refusal, OnRefusal wanted, HttpServletRequest request) {
        PageContext context = contexts.apply(request);
        String path = pathOf(wanted, request);
        Notice.refusing(context.wording().explain(refusal)).leaveFor(request);
        return context.redirect(Redirect.to(wanted.back() ? context.back(path) : path));
    }

    /** Another method of the same controller, whose arguments are resolved from the same request. */
    private PageHandlerMethod sibling(String name) {
        Method method = Arrays.stream(getBeanType().getDeclaredMethods())
                .filter(declared -> declared.getName().equals(name))
                .findFirst()
                .orElseThrow();
        PageHandlerMethod sibling = new PageHandlerMethod(new HandlerMethod(getBean(), method), contexts);
        sibling.setHandlerMethodArgumentResolvers(resolvers);
        sibling.setDataBinderFactory(requireNonNull(binders));
        return sibling;
    }

    private static List<Record> formsAmong(@Nullable Object[] arguments) {
        return Arrays.stream(arguments)
                .filter(Record.class::isInstance)
                .map(Record.class::cast)
                .filter(FormFields::isForm)
                .toList();
    }

    /** A missing role gets the error page. A refusal that has its own reason, though it be a 403, is told where it arose. */
    private static boolean isCorrectable(Refusal refusal) {
        return !refusal.code().equals("REQUEST.FORBIDDEN") && refusal.kind() != Refusal.Kind.NOT_FOUND;
    }
}
