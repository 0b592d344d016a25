/** Overdrafts: asking for one, and deciding on it. */
@NullMarked
package org.crewbook.ledger.domain.credit;

import org.jspecify.annotations.NullMarked;
