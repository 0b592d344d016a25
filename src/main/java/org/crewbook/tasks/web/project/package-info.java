/** The pages of projects. */
@NullMarked
package org.crewbook.tasks.web.project;

import org.jspecify.annotations.NullMarked;
