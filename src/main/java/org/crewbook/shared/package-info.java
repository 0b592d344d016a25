/** Plain Java that every module may use: money, refusals, text rules and who is acting. */
@NullMarked
package org.crewbook.shared;

import org.jspecify.annotations.NullMarked;
