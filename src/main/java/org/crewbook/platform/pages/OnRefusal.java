package org.crewbook.platform.pages;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what a person sees when a handler throws a {@link org.crewbook.shared.Refusal}, once its transaction has rolled
 * back. It takes the place of {@code if (result.hasErrors())}, since the domain checks the input. A missing role or
 * record gets the error page all the same.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnRefusal {

    /** The method of the same controller that shows the form again, with what was typed and the errors. Its arguments are bound from the post. */
    String show() default "";

    /** For a button with nothing typed: the page that says why not. It may use the route's path variables. */
    String redirect() default "";

    /** Whether the page that the button names in its {@code back} field goes before {@link #redirect}. */
    boolean back() default false;
}
