/** The demo's offers and market. */
@NullMarked
package org.crewbook.exchange.operator;

import org.jspecify.annotations.NullMarked;
