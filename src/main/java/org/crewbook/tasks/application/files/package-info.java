/** Imports tasks that have been read, and exports them. */
@NullMarked
package org.crewbook.tasks.application.files;

import org.jspecify.annotations.NullMarked;
