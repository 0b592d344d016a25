/** Rates between units, and where they come from. */
@NullMarked
package org.crewbook.ledger.domain.exchange;

import org.jspecify.annotations.NullMarked;
