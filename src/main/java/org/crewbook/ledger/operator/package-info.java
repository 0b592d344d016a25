/** This module's part of the demo. */
@NullMarked
package org.crewbook.ledger.operator;

import org.jspecify.annotations.NullMarked;
