/** Where throttles keep their counts. */
@NullMarked
package org.crewbook.platform.throttle;

import org.jspecify.annotations.NullMarked;
