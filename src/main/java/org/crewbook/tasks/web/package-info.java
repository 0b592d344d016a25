/** The pages and API routes of tasks. */
@NullMarked
package org.crewbook.tasks.web;

import org.jspecify.annotations.NullMarked;
