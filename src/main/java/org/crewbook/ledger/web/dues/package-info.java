/** The pages and API routes of dues, standing orders and arrears. */
@NullMarked
package org.crewbook.ledger.web.dues;

import org.jspecify.annotations.NullMarked;
