/** The API routes of tasks. */
@NullMarked
package org.crewbook.tasks.web.api;

import org.jspecify.annotations.NullMarked;
