/** Tasks, workloads and the {@link org.crewbook.tasks.domain.TaskManager}, which decides who may take a task. */
@NullMarked
package org.crewbook.tasks.domain;

import org.jspecify.annotations.NullMarked;
