/** Who may join, and their way in. */
@NullMarked
package org.crewbook.people.domain.joining;

import org.jspecify.annotations.NullMarked;
