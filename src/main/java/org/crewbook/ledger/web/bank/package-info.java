/** The pages and API routes of bank statements. */
@NullMarked
package org.crewbook.ledger.web.bank;

import org.jspecify.annotations.NullMarked;
