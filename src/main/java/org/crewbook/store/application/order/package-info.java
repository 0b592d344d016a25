/** Use cases for carts and orders, from placing to refunding. */
@NullMarked
package org.crewbook.store.application.order;

import org.jspecify.annotations.NullMarked;
