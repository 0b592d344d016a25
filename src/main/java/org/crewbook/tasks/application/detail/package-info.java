/** What is added to a task: comments and their Markdown, the checklist, files and the history. */
@NullMarked
package org.crewbook.tasks.application.detail;

import org.jspecify.annotations.NullMarked;
