/** Doing a job once, however often it is asked for: behind {@code Idempotency-Key} and each form's one-time key. */
@NullMarked
package org.crewbook.platform.idempotency;

import org.jspecify.annotations.NullMarked;
