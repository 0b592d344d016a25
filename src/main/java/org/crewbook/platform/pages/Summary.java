package org.crewbook.platform.pages;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the handlers of the summary that a form is confirmed from. A post that is not refused redirects to the summary's
 * own address, so that Back never asks to send it again. The form's key is in that address, which is how a summary that
 * has been confirmed is known.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Summary {

    /** Marks the address of a summary. Its value is the language that the form was typed in. */
    String PARAMETER = "review";
}
