/** What the organisation sells: the catalogue, prices, carts, orders and stock. */
@NullMarked
package org.crewbook.store;

import org.jspecify.annotations.NullMarked;
