/** Makes an H2 file durable and keeps it small. Nothing outside this package touches H2's own classes. */
@NullMarked
package org.crewbook.platform.database.h2;

import org.jspecify.annotations.NullMarked;
