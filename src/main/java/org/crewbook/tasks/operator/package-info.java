/** This module's part of the demo. */
@NullMarked
package org.crewbook.tasks.operator;

import org.jspecify.annotations.NullMarked;
