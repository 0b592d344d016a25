/** Work that counts, and the duties that it counts towards. */
@NullMarked
package org.crewbook.shifts.domain.hours;

import org.jspecify.annotations.NullMarked;
