/** What modules implement to appear on Home and in the search across everything. */
@NullMarked
package org.crewbook.platform.overview;

import org.jspecify.annotations.NullMarked;
