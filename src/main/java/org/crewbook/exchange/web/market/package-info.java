/** The pages and API of markets. */
@NullMarked
package org.crewbook.exchange.web.market;

import org.jspecify.annotations.NullMarked;
