/** What people add to a task: comments, the steps of a checklist, files and mentions. */
@NullMarked
package org.crewbook.tasks.domain.detail;

import org.jspecify.annotations.NullMarked;
