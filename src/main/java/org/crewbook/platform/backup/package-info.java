/** One file that holds everything, and loading it into an empty database of either kind. */
@NullMarked
package org.crewbook.platform.backup;

import org.jspecify.annotations.NullMarked;
