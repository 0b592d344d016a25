package org.crewbook.platform.http;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Calls a controller's method where no checked exception may pass, such as in a transaction's callback. */
public final class Invocations {

    private Invocations() {}

    public static Object unchecked(Callable<@Nullable Object> method) {
        try {
            return requireNonNull(method.call(), "An idempotent handler returns its reply");
        } catch (RuntimeException failure) {
            throw failure;
        } catch (Exception failure) {
            throw new UndeclaredThrowableException(failure);
        }
    }
}
