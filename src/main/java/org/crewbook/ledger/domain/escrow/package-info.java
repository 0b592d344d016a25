/** Money that is promised for work, and held until it is paid or returned. */
@NullMarked
package org.crewbook.ledger.domain.escrow;

import org.jspecify.annotations.NullMarked;
