package org.crewbook.platform.api;

import org.crewbook.platform.http.Invocations;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;

/** Calls an API controller's {@link Idempotent} method under the request's {@code Idempotency-Key}. */
public final class IdempotentApiMethod extends ServletInvocableHandlerMethod {

    private final Idempotency.Resolver keys;

    public IdempotentApiMethod(HandlerMethod handler, Idempotency.Resolver keys) {
        super(handler);
        this.keys = keys;
    }

    @Override
    public Object invokeForRequest(
            NativeWebRequest request, @Nullable ModelAndViewContainer views, @Nullable Object... provided)
            throws Exception {
        @Nullable Object[] arguments = getMethodArgumentValues(request, views, provided);
        Idempotency idempotency = keys.resolveArgument(getReturnType(), views, request, null);
        return idempotency.once(() -> Invocations.unchecked(() -> doInvoke(arguments)));
    }
}
