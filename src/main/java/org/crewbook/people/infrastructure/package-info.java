/** Adapters for the ports of the people domain. */
@NullMarked
package org.crewbook.people.infrastructure;

import org.jspecify.annotations.NullMarked;
