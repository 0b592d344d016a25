/** Adapters to Stripe. */
@NullMarked
package org.crewbook.store.infrastructure;

import org.jspecify.annotations.NullMarked;
