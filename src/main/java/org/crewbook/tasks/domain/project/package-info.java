/** Projects: their people, their columns and their settings. */
@NullMarked
package org.crewbook.tasks.domain.project;

import org.jspecify.annotations.NullMarked;
