/** Money that is set aside for a trade, and the trade that spends it. */
@NullMarked
package org.crewbook.ledger.domain.clearing;

import org.jspecify.annotations.NullMarked;
