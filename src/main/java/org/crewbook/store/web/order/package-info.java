/** Pages and API routes for carts and orders. */
@NullMarked
package org.crewbook.store.web.order;

import org.jspecify.annotations.NullMarked;
