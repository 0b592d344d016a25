/** Use cases for the second step of signing in, and for single sign-on. */
@NullMarked
package org.crewbook.people.application.access;

import org.jspecify.annotations.NullMarked;
