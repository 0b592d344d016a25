/** The use cases of money, each checking record by record what the actor may see and pay from. */
@NullMarked
package org.crewbook.ledger.application;

import org.jspecify.annotations.NullMarked;
