/** The pages and API of shifts and events. */
@NullMarked
package org.crewbook.shifts.web;

import org.jspecify.annotations.NullMarked;
