/** Offers, and one member's request that another pay for work. */
@NullMarked
package org.crewbook.exchange.domain;

import org.jspecify.annotations.NullMarked;
