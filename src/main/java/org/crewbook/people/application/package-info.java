/** The use cases of people: the roster, signing in, passwords, tokens and the first start. */
@NullMarked
package org.crewbook.people.application;

import org.jspecify.annotations.NullMarked;
