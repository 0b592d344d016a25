/** Planning shifts, signing up for them, and reading them. */
@NullMarked
package org.crewbook.shifts.application;

import org.jspecify.annotations.NullMarked;
