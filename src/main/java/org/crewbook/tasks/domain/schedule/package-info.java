/** Chores that repeat, and whose turn each one is. */
@NullMarked
package org.crewbook.tasks.domain.schedule;

import org.jspecify.annotations.NullMarked;
