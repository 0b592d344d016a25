/** The chart of accounts, the journal and its years, and the rules by which the ledger's postings are booked. */
@NullMarked
package org.crewbook.books.domain;

import org.jspecify.annotations.NullMarked;
