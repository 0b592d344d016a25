/** Readers for the formats in which banks write statements. */
@NullMarked
package org.crewbook.ledger.infrastructure.bank;

import org.jspecify.annotations.NullMarked;
