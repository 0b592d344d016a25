/** The use cases of projects. */
@NullMarked
package org.crewbook.tasks.application.project;

import org.jspecify.annotations.NullMarked;
