/** Shifts and the events that they belong to, the hours that people work, and the duties that ask for them. */
@NullMarked
package org.crewbook.shifts;

import org.jspecify.annotations.NullMarked;
