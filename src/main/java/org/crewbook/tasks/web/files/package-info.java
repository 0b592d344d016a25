/** Pages and API routes for importing and exporting tasks. */
@NullMarked
package org.crewbook.tasks.web.files;

import org.jspecify.annotations.NullMarked;
