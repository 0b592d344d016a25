/** The pages that show many tasks: the list, the board, the insights and the calendar feed. */
@NullMarked
package org.crewbook.tasks.web.overview;

import org.jspecify.annotations.NullMarked;
