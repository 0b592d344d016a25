/** Reads tasks from other programs' files and from hand-kept sheets. It touches no database. */
@NullMarked
package org.crewbook.tasks.application.reading;

import org.jspecify.annotations.NullMarked;
