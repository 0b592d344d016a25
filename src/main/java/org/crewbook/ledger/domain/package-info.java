/** Accounts, postings and their entries. The {@link org.crewbook.ledger.domain.Ledger} alone changes a balance. */
@NullMarked
package org.crewbook.ledger.domain;

import org.jspecify.annotations.NullMarked;
