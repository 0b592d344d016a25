/** Pages, API routes and the webhook for paying by card. */
@NullMarked
package org.crewbook.store.web.payment;

import org.jspecify.annotations.NullMarked;
