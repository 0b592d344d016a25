/** A member's request to be paid back, from asking to payment. */
@NullMarked
package org.crewbook.books.domain.claim;

import org.jspecify.annotations.NullMarked;
