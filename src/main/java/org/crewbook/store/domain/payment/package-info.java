/** Payments by card, and the port to whoever takes them. */
@NullMarked
package org.crewbook.store.domain.payment;

import org.jspecify.annotations.NullMarked;
