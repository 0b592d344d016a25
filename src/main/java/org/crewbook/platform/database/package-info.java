/** The database: the data folder, the write gate, and reading lists a page at a time. */
@NullMarked
package org.crewbook.platform.database;

import org.jspecify.annotations.NullMarked;
