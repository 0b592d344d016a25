/** The use cases of transfers, and the rules and rates that they go by. */
@NullMarked
package org.crewbook.ledger.application.transfer;

import org.jspecify.annotations.NullMarked;
