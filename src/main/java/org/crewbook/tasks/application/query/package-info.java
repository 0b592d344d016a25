/** Reading tasks: lists and their filters, the search index, the board and the insights. */
@NullMarked
package org.crewbook.tasks.application.query;

import org.jspecify.annotations.NullMarked;
