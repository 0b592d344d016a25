/** What modules offer to whoever runs the server: commands, notes at start-up, and demo data. */
@NullMarked
package org.crewbook.platform.operator;

import org.jspecify.annotations.NullMarked;
