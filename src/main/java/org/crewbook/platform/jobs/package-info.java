/** Work that the app does by the clock, on one instance at a time. */
@NullMarked
package org.crewbook.platform.jobs;

import org.jspecify.annotations.NullMarked;
