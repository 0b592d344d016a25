/** Readers for the files of other programs: Trello, Jira, Todoist, Redmine and any sheet. */
@NullMarked
package org.crewbook.tasks.infrastructure;

import org.jspecify.annotations.NullMarked;
