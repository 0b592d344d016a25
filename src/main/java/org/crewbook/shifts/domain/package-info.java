/** A shift, its places and its waiting list, and the rules of who may hold one. */
@NullMarked
package org.crewbook.shifts.domain;

import org.jspecify.annotations.NullMarked;
