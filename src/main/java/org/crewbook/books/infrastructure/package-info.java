/** The books' rows in the database. */
@NullMarked
package org.crewbook.books.infrastructure;

import org.jspecify.annotations.NullMarked;
