/** Accounts and the double-entry, append-only record of the money that moves between them. */
@NullMarked
package org.crewbook.ledger;

import org.jspecify.annotations.NullMarked;
