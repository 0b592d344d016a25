/** Posting and answering offers, and asking to be paid. */
@NullMarked
package org.crewbook.exchange.application;

import org.jspecify.annotations.NullMarked;
