/** Adapters for the ports of the ledger's domain. */
@NullMarked
package org.crewbook.ledger.infrastructure;

import org.jspecify.annotations.NullMarked;
