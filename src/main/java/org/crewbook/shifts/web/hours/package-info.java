/** The pages and API of hours and duties. */
@NullMarked
package org.crewbook.shifts.web.hours;

import org.jspecify.annotations.NullMarked;
