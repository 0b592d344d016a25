/** The pages and API routes of money. */
@NullMarked
package org.crewbook.ledger.web;

import org.jspecify.annotations.NullMarked;
