package org.crewbook.platform.pages;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says how a field of an edit form is merged with someone else's edit, where field by field would be wrong. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Merged {

    /** Fields of one group, such as an amount and its currency, mean something only together, and are taken or clash as one. */
    String group() default "";

    /** Values between commas, in no order. What either person added or removed is added or removed, so it never clashes. */
    boolean asSet() default false;
}
