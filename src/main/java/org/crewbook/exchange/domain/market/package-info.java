/** Markets, their orders, and how those meet. */
@NullMarked
package org.crewbook.exchange.domain.market;

import org.jspecify.annotations.NullMarked;
