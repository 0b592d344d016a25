/** What it costs to send an order. */
@NullMarked
package org.crewbook.store.domain.shipping;

import org.jspecify.annotations.NullMarked;
