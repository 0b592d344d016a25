/** The pages of one task: creating, editing and working on it. */
@NullMarked
package org.crewbook.tasks.web.task;

import org.jspecify.annotations.NullMarked;
