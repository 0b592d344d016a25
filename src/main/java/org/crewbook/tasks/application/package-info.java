/** The use cases of tasks, and the queries behind their lists. */
@NullMarked
package org.crewbook.tasks.application;

import org.jspecify.annotations.NullMarked;
