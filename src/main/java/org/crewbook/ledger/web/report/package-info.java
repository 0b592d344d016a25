/** The pages and API routes of reports and exports. */
@NullMarked
package org.crewbook.ledger.web.report;

import org.jspecify.annotations.NullMarked;
