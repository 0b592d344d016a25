/** What members trade among themselves: offers and requests, asking for hours, and a market of limit orders. */
@NullMarked
package org.crewbook.exchange;

import org.jspecify.annotations.NullMarked;
