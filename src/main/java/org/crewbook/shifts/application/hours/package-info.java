/** Confirming, logging and paying hours, and keeping duties. */
@NullMarked
package org.crewbook.shifts.application.hours;

import org.jspecify.annotations.NullMarked;
