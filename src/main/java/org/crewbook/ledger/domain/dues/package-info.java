/** Dues and standing orders: plans, the charge for each period, and collecting it. */
@NullMarked
package org.crewbook.ledger.domain.dues;

import org.jspecify.annotations.NullMarked;
