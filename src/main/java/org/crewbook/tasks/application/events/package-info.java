/** What follows from a task's events. Each listener runs in the transaction that caused them. */
@NullMarked
package org.crewbook.tasks.application.events;

import org.jspecify.annotations.NullMarked;
