/** Use cases for paying by card, for an order or to top up an account. */
@NullMarked
package org.crewbook.store.application.payment;

import org.jspecify.annotations.NullMarked;
