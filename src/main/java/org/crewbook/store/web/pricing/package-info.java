/** Pages and API routes for prices, customers and shipping. */
@NullMarked
package org.crewbook.store.web.pricing;

import org.jspecify.annotations.NullMarked;
