package org.crewbook.platform.idempotency;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a controller's method in one transaction, at most once for the key of its request: a form's hidden key, or the
 * {@code Idempotency-Key} header. A repeat gets the first reply. A form's handler must return a {@code Redirect}.
 *
 * <p>A handler with work to do before the transaction, such as hashing a password, calls {@code once} on its
 * {@code PageContext} or {@code Idempotency} instead, as one would use a {@code TransactionTemplate}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Idempotent {}
