/** The pages and API routes of overdrafts. */
@NullMarked
package org.crewbook.ledger.web.credit;

import org.jspecify.annotations.NullMarked;
