/** What the books say: statements, balances, the journal, and the check that they add up. */
@NullMarked
package org.crewbook.ledger.application.report;

import org.jspecify.annotations.NullMarked;
