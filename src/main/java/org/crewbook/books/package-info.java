/** The treasurer's books: where the organisation's money is and what it was for. The ledger below says whose it is. */
@NullMarked
package org.crewbook.books;

import org.jspecify.annotations.NullMarked;
