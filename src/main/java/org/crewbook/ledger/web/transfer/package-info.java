/** The pages and API routes of transfers, and of the rules, rates and units that they go by. */
@NullMarked
package org.crewbook.ledger.web.transfer;

import org.jspecify.annotations.NullMarked;
