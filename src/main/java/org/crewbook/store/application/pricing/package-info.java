/** Use cases for what things cost: the price list, customers' tiers, shipping zones and quotes. */
@NullMarked
package org.crewbook.store.application.pricing;

import org.jspecify.annotations.NullMarked;
