/** Asking to be paid back, deciding and paying. */
@NullMarked
package org.crewbook.books.application.claim;

import org.jspecify.annotations.NullMarked;
