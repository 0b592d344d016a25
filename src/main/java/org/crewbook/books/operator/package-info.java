/** The demo's books. */
@NullMarked
package org.crewbook.books.operator;

import org.jspecify.annotations.NullMarked;
