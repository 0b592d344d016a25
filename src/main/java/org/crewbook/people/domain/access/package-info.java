/** The second step of signing in. */
@NullMarked
package org.crewbook.people.domain.access;

import org.jspecify.annotations.NullMarked;
