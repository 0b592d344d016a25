/** Reading bank statements, and reconciling their lines with the books. */
@NullMarked
package org.crewbook.ledger.application.bank;

import org.jspecify.annotations.NullMarked;
