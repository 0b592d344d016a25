/** The database: the data folder, migrations, and reading lists a page at a time. */
@NullMarked
package org.crewbook.platform.database;

import org.jspecify.annotations.NullMarked;
