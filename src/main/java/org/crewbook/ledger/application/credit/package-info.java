/** The use cases of overdrafts. */
@NullMarked
package org.crewbook.ledger.application.credit;

import org.jspecify.annotations.NullMarked;
