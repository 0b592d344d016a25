/** Bank statements, and pairing their lines with what the books know. */
@NullMarked
package org.crewbook.ledger.domain.bank;

import org.jspecify.annotations.NullMarked;
