/** Transfers between two accounts, and the rules they must pass. */
@NullMarked
package org.crewbook.ledger.domain.transfer;

import org.jspecify.annotations.NullMarked;
