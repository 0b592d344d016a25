/** Opening markets, placing and ending orders, and reading the book. */
@NullMarked
package org.crewbook.exchange.application.market;

import org.jspecify.annotations.NullMarked;
