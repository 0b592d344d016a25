/** The demo's shifts. */
@NullMarked
package org.crewbook.shifts.operator;

import org.jspecify.annotations.NullMarked;
