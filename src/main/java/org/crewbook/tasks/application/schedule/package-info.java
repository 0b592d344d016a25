/** The use cases of schedules, and the job that makes their tasks. */
@NullMarked
package org.crewbook.tasks.application.schedule;

import org.jspecify.annotations.NullMarked;
